package wmcd.energy;

import java.util.Arrays;

/**
 * Some beads, and how each would move along a path with one parameter t. It is refilled for every move, so that the
 * loop allocates nothing.
 */
public abstract class Displacement {
    int[] beads = new int[0];
    int size;

    /** Member m is at triple m + 1: the first triple stays zero, and stands for every bead that does not move. */
    double[] velocities = new double[3];

    double[] shifts = new double[0];

    public final int size() {
        return size;
    }

    public final int bead(int member) {
        return beads[member];
    }

    /** Sets every member's shift for the step t, and its velocity as a move that started from there would have it. */
    public abstract void advance(double t);

    /** Sets the number of members, keeping what was set for the earlier ones. */
    protected final void resize(int members) {
        if (members > beads.length) {
            int capacity = members + members / 8 + 16;
            beads = Arrays.copyOf(beads, capacity);
            velocities = Arrays.copyOf(velocities, 3 * capacity + 3);
            shifts = Arrays.copyOf(shifts, 3 * capacity);
        }
        size = members;
    }

    /** No bead may be a member twice. */
    protected final void setBead(int member, int bead) {
        beads[member] = bead;
    }

    /** The rate of change of a member's position with t. */
    protected final void setVelocity(int member, double x, double y, double z) {
        velocities[3 * member + 3] = x;
        velocities[3 * member + 4] = y;
        velocities[3 * member + 5] = z;
    }

    protected final double velocity(int member, int axis) {
        return velocities[3 * member + 3 + axis];
    }

    protected final void setShift(int member, double x, double y, double z) {
        shifts[3 * member] = x;
        shifts[3 * member + 1] = y;
        shifts[3 * member + 2] = z;
    }
}
