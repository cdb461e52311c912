package wmcd;

import static wmcd.system.InputException.show;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import wmcd.energy.HardEdges;
import wmcd.energy.Particles;
import wmcd.fluid.Flow;
import wmcd.system.Box;
import wmcd.system.InputException;

/**
 * Carries the beads with an imposed flow, by an exact affine step in the middle of every so many moves. The steps are
 * tied to the count of moves, so they do not depend on where a stage is stopped to be looked at.
 */
final class Advection {
    private static final double LARGEST_STRAIN = 0.01;

    /** Weighing the stress costs about as much as a move of each bead. */
    private static final int STEPS_PER_WEIGHING = 128;

    private final World world;
    private final Particles particles;
    private final double temperature;
    private final double startTime;
    private final long movesPerStep;
    private final double stepTime;
    private final double[] deformation;
    private final Carrier carrier;
    private long steps;

    /** How often a molecule was not deformed, for the sake of a bond or a wall. */
    private long omissions;

    /** The sum of the flow's power on the beads, over the times that it was weighed. */
    private double powers;

    Advection(World world, Dynamics dynamics, double moveRate, double startTime) {
        this.world = world;
        this.startTime = startTime;
        particles = world.particles;
        temperature = dynamics.temperature();
        // A step costs about as much as a move per bead if it upsets the neighbour lists, and otherwise far less.
        double cheap = world.beadCount() / (particles.reach() > 0 ? 1.0 : 4.0);
        double gentle = LARGEST_STRAIN * moveRate / dynamics.flow().rate();
        // An odd number has a middle, which makes the flow's clock agree with the moves' on average.
        movesPerStep = Math.max(0, (long) Math.min(cheap, gentle) - 1) | 1;
        stepTime = movesPerStep / moveRate;
        deformation = dynamics.flow().deformation(stepTime);
        carrier = new Carrier(world, dynamics, deformation);
    }

    /** Refuses a flow that the potentials or the box cannot follow. */
    static void requireFit(World world, Dynamics dynamics) {
        Flow flow = dynamics.flow();
        if (!flow.isAtRest() && HardEdges.areIn(world.forceField(), dynamics.temperature())) {
            throw new InputException("A flow would push beads through the hard core or limit of a potential, as no"
                    + " force holds them back there: use one that rises steeply, as wca() and fene() do");
        }
        Particles particles = world.particles;
        Box box = particles.box();
        if (flow.isAtRest() || !box.isPeriodic()) {
            return;
        }
        flow.requirePeriodic();
        if (box.shortestSide() < 2 * particles.reach()) {
            throw new InputException("The box's shortest side is " + show(box.shortestSide()) + ", and to be sheared"
                    + " with this pair cutoff it must be at least " + show(2.001 * particles.reach())
                    + ": enlarge the box or shorten the cutoff");
        }
    }

    /** Makes the moves up to a count, and the steps among them. */
    void runTo(MoveLoop loop, long due) {
        for (long next = steps * movesPerStep + movesPerStep / 2 + 1; next <= due; next += movesPerStep) {
            loop.runTo(next);
            step();
        }
        loop.runTo(due);
    }

    Carrier.Centre centre() {
        return carrier.centre;
    }

    double stepTime() {
        return stepTime;
    }

    /** The share of the molecules' steps that were left out. */
    double omitted() {
        return omissions / Math.max(1, (double) steps * world.topology().moleculeCount());
    }

    /** The mean rate at which the flow has worked on the beads, in kT per τ. */
    double power() {
        long weighings = steps / STEPS_PER_WEIGHING;
        return weighings == 0 ? 0 : powers / weighings / temperature;
    }

    void save(DataOutput out) throws IOException {
        out.writeLong(steps);
        out.writeLong(omissions);
        out.writeDouble(powers);
    }

    void restore(DataInput in) throws IOException {
        steps = in.readLong();
        omissions = in.readLong();
        powers = in.readDouble();
    }

    private void step() {
        omissions += carrier.carry(particles.positions(), startTime + (steps + 0.5) * stepTime);
        steps++;
        Box box = particles.box();
        if (box.isPeriodic()) {
            particles.rebuild(new Box(
                    box.sides(), box.slide() + deformation[1] * box.sides().y()));
        } else {
            particles.follow();
        }
        if (steps % STEPS_PER_WEIGHING == 0) {
            weighPower();
        }
    }

    private void weighPower() {
        double[] virial = world.virial();
        double[] gradient = world.velocityGradient();
        for (int k = 0; k < gradient.length; k++) {
            powers -= virial[k] * gradient[k];
        }
    }
}
