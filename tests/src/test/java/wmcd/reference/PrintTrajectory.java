package wmcd.reference;

import java.util.Arrays;
import wmcd.Dynamics;
import wmcd.Simulation;
import wmcd.sampler.Samplers;
import wmcd.system.Configuration;

/** Prints where some beads end, so that virtual machines can be compared. */
public final class PrintTrajectory {
    private PrintTrajectory() {}

    public static String text() {
        Dynamics dynamics = Case.dynamics(Samplers.smart(), 0.5).withCalibration(0);
        Simulation simulation = new Case(3, 8, Case.SEMI_DILUTE).simulation(dynamics, 1);
        simulation.equilibration(dynamics).advanceTo(5);
        simulation.stage(dynamics).advanceTo(5);
        return Arrays.toString(Configuration.coordinatesOf(simulation.state()));
    }

    public static void main(String[] arguments) {
        System.out.print(text());
    }
}
