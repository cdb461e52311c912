package wmcd.internal.hamiltonian;

import java.util.Arrays;
import wmcd.energy.ActiveForce;
import wmcd.internal.neighbour.Particles;

/**
 * An active force on beads. Its work is the mean of the forces before and after a step, times the displacement. So the
 * way back undoes it, and a force that is the gradient of a quadratic energy gives that energy's exact distribution.
 */
final class ActiveTerm implements EnergyTerm {
    private final Particles particles;
    private final ActiveForce active;
    private final double[] force = new double[3];

    /** By member of the move: the force before the step, plus that after it. */
    private double[] summed = new double[0];

    private double time;

    ActiveTerm(Particles particles, ActiveForce active) {
        this.particles = particles;
        this.active = active;
    }

    @Override
    public void setTime(double now) {
        time = now;
    }

    @Override
    public void begin(Displacement move) {
        if (summed.length < 3 * move.size) {
            summed = new double[3 * move.slots.length];
        }
        Arrays.fill(summed, 0, 3 * move.size, 0);
    }

    @Override
    public void addTo(EnergySum sum) {
        if (!sum.isOverMove() && sum.forces == null) {
            return;
        }
        for (int member = 0, size = sum.size(); member < size; member++) {
            int bead = sum.bead(member);
            if (active.actsOn(bead)) {
                active.force(bead, particles, time, force);
                sum.addGradient(bead, -force[0], -force[1], -force[2]);
                for (int axis = 0; axis < 3 && sum.isOverMove(); axis++) {
                    summed[3 * member + axis] += force[axis];
                }
            }
        }
    }

    @Override
    public double work(Displacement move) {
        double twice = 0;
        for (int member = 0; member < move.size; member++) {
            for (int axis = 0; axis < 3; axis++) {
                twice += summed[3 * member + axis] * move.travelled(member, axis);
            }
        }
        return twice / 2;
    }
}
