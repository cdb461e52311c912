package wmcd.energy;

/** One kind of interaction, summed over just those instances that a move touches, with its slope along the move. */
abstract class Term {
    final Particles particles;
    final double[] positions;

    /** For each bead, its member number plus 1, or 0 if it is not moving. Shared between the terms. */
    final int[] slots;

    /** dU/dt at the last evaluation. */
    double slope;

    Term(Particles particles, int[] slots) {
        this.particles = particles;
        this.slots = slots;
        positions = particles.positions();
    }

    /** Finds the instances that the move touches, and evaluates them as they stand. */
    abstract void begin(Displacement move);

    /** Evaluates them again after the beads have moved, and returns the change in energy. */
    abstract double change(Displacement move);

    /** Half the rate of change of the squared length of a separation from bead j to bead i. */
    final double closing(double[] velocities, int i, int j, double dx, double dy, double dz) {
        int first = 3 * slots[i];
        int second = 3 * slots[j];
        return dx * (velocities[first] - velocities[second])
                + dy * (velocities[first + 1] - velocities[second + 1])
                + dz * (velocities[first + 2] - velocities[second + 2]);
    }
}
