package wmcd.bench;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import wmcd.Dynamics;
import wmcd.Simulation;
import wmcd.Stage;
import wmcd.fluid.Hydrodynamics;
import wmcd.reference.Case;
import wmcd.reference.DenseBrownian;
import wmcd.sampler.Samplers;
import wmcd.system.Configuration;

/**
 * Times one method on one system, in a virtual machine of its own. It prints microseconds of CPU per particle per τ,
 * then bytes allocated per move.
 */
final class Timing {
    static final Dynamics FAST = Dynamics.standard()
            .withSampler(Samplers.barker())
            .withFluid(Hydrodynamics.standard().withAmplitude(0.7).withBoost(1.25));

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private Timing() {}

    /** Takes the method (fast, default or dense), chains, beads, density, seconds, and a file to leave the beads in. */
    public static void main(String[] arguments) throws IOException {
        Case system = new Case(
                Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2]), Double.parseDouble(arguments[3]));
        double seconds = Double.parseDouble(arguments[4]);
        Dynamics dynamics = arguments[0].equals("default") ? Dynamics.standard() : FAST;
        Simulation simulation = system.simulation(dynamics, 1);
        simulation.equilibration(FAST).advanceTo(Math.min(100, seconds * 3e4 / system.size()));
        if (arguments[0].equals("dense")) {
            DenseBrownian dense = new DenseBrownian(Configuration.coordinatesOf(simulation.state()), 0.02, 5, 1);
            System.out.println(time(dense::advance, 0.1, seconds)[0] / system.size() + " 0");
            return;
        }
        Stage stage = simulation.stage(dynamics);
        // The widest moves are rare and costly, and a shorter time would not hold a fair share of them.
        double span = Math.max(0.5, 2e4 / system.size());
        double[] cost = time(more -> stage.advanceTo(stage.elapsed() + more), span, seconds);
        double movesPerTau = stage.report().attempts() / stage.elapsed();
        System.out.println(cost[0] / system.size() + " " + cost[1] / movesPerTau);
        Lammps.writeData(simulation.state(), Path.of(arguments[5]));
    }

    /** Microseconds and bytes per τ, after a third as long for the compiler. */
    private static double[] time(DoubleConsumer advance, double span, double seconds) {
        repeat(advance, span, seconds / 3);
        long bytes = THREADS.getCurrentThreadAllocatedBytes();
        long start = THREADS.getCurrentThreadCpuTime();
        double time = repeat(advance, span, seconds);
        return new double[] {
            (THREADS.getCurrentThreadCpuTime() - start) / 1e3 / time,
            (THREADS.getCurrentThreadAllocatedBytes() - bytes) / time
        };
    }

    private static double repeat(DoubleConsumer advance, double span, double seconds) {
        double end = THREADS.getCurrentThreadCpuTime() + 1e9 * seconds;
        double time = 0;
        do {
            advance.accept(span);
            time += span;
        } while (THREADS.getCurrentThreadCpuTime() < end);
        return time;
    }
}
