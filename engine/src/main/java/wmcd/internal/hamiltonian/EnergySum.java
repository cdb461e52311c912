package wmcd.internal.hamiltonian;

import wmcd.energy.Potential;

/**
 * What a term adds its interactions to. Over the beads of a move it gathers their energy and its slope along the move;
 * over all beads, the energy, the forces or the virial. A term need not know which.
 */
public final class EnergySum {
    /** Is shown every interaction that depends on one distance. */
    interface Inspector {
        void inspect(int from, int to, double r2, Potential potential);
    }

    double energy;
    double slope;

    // What else a sum over all beads is wanted for; each may be null.
    double[] forces;
    double[] virial;
    Inspector inspector;

    /** Each bead's slot in the move, or 0 if it is not moving; null in a sum over all beads. */
    private final int[] slots;

    private Displacement move;
    private Part part;
    private int size;
    private boolean touchedEarlierPart;

    private EnergySum(int[] slots, int size) {
        this.slots = slots;
        this.size = size;
    }

    static EnergySum overAll(int beadCount) {
        return new EnergySum(null, beadCount);
    }

    static EnergySum overMoves(int[] slots) {
        return new EnergySum(slots, 0);
    }

    /** Starts again from zero, over the beads of one part of a move. */
    void restart(Displacement of, Part own) {
        move = of;
        part = own;
        size = own.size();
        touchedEarlierPart = false;
        energy = 0;
        slope = 0;
    }

    /** Whether an interaction has been added that also involves a bead of an earlier part. */
    boolean touchedEarlierPart() {
        return touchedEarlierPart;
    }

    boolean isOverMove() {
        return slots != null;
    }

    /** How many beads the sum is over. */
    public int size() {
        return size;
    }

    public int bead(int member) {
        return slots == null ? member : move.bead(part.first + member);
    }

    /**
     * Whether an interaction of one of the sum's beads with another bead is added on the first one's turn. Of any beads
     * that interact, just one owns all the others, and no bead owns itself.
     */
    public boolean owns(int bead, int other) {
        return slots == null ? other > bead : slots[other] < slots[bead];
    }

    /** Infinity forbids the state. */
    public void addEnergy(double value) {
        energy += value;
    }

    /** Adds dU/dr of one bead, which is minus an external force on it. That is no part of the virial. */
    public void addGradient(int bead, double gx, double gy, double gz) {
        if (slots != null) {
            int slot = slots[bead];
            touchedEarlierPart |= part.signOfEarlier(slot) < 0;
            Member member = move.slots[slot];
            slope += gx * member.vx + gy * member.vy + gz * member.vz;
        } else if (forces != null) {
            forces[3 * bead] -= gx;
            forces[3 * bead + 1] -= gy;
            forces[3 * bead + 2] -= gz;
        }
    }

    /** Adds g = dU/dd, where d is the separation from one bead to another. */
    public void addGradient(int from, int to, double dx, double dy, double dz, double gx, double gy, double gz) {
        addGradient(to, gx, gy, gz);
        addGradient(from, -gx, -gy, -gz);
        if (virial != null) {
            addToVirial(0, dx, gx, gy, gz);
            addToVirial(3, dy, gx, gy, gz);
            addToVirial(6, dz, gx, gy, gz);
        }
    }

    /** Adds the energy and the gradient of a multiple of a potential, at the separation from one bead to another. */
    public void addCentral(int from, int to, double dx, double dy, double dz, Potential potential, double factor) {
        double r2 = dx * dx + dy * dy + dz * dz;
        if (inspector != null) {
            inspector.inspect(from, to, r2, potential);
        }
        if (forces == null) {
            energy += factor * potential.energy(r2);
        }
        double perLength = 2 * factor * potential.derivative(r2);
        addGradient(from, to, dx, dy, dz, perLength * dx, perLength * dy, perLength * dz);
    }

    private void addToVirial(int row, double separation, double gx, double gy, double gz) {
        virial[row] -= separation * gx;
        virial[row + 1] -= separation * gy;
        virial[row + 2] -= separation * gz;
    }
}
