package wmcd.energy;

import java.util.List;
import wmcd.system.InputException;

/**
 * Carries out one move at a time, in place: the energy's slope before it, the change and the slope after it, and
 * then either keeping it or putting back the exact positions.
 */
public final class MoveEnergy {
    private final Particles particles;
    private final double[] positions;
    private final int[] slots;

    // Each is null where there is no such interaction. Fields, not a list, so that the calls are direct.
    private final BondTerm bonds;
    private final PairTerm pairs;
    private final AngleTerm angles;
    private final FieldTerm fields;

    private Displacement move;
    private double[] saved = new double[0];
    private boolean displaced;
    private boolean anchorsMoved;

    public MoveEnergy(Particles particles, ForceField forces, List<Field> externalFields) {
        this.particles = particles;
        positions = particles.positions();
        slots = new int[particles.beadCount()];
        bonds = particles.topology().bondCount() > 0 ? new BondTerm(particles, slots, forces) : null;
        pairs = forces.cutoff() > 0 ? new PairTerm(particles, slots, forces) : null;
        angles = forces.hasBending() ? new AngleTerm(particles, slots, forces) : null;
        fields = externalFields.isEmpty() ? null : new FieldTerm(particles, slots, externalFields);
    }

    /** Sets the time that external fields see. */
    public void setTime(double time) {
        if (fields != null) {
            fields.time = time;
        }
    }

    /**
     * Takes up a move, which must then be {@link #end ended}.
     *
     * @param usualStep the |t| that steps seldom exceed; it affects only the cost
     */
    public void begin(Displacement next, double usualStep) {
        move = next;
        double[] velocities = next.velocities;
        long fastest = 0;
        for (int member = 0; member < next.size; member++) {
            slots[next.beads[member]] = member + 1;
            int at = 3 * member + 3;
            fastest = larger(fastest, velocities[at], velocities[at + 1], velocities[at + 2]);
        }
        if (bonds != null) {
            bonds.begin(next);
        }
        if (pairs != null) {
            pairs.expect(1.001 * usualStep * approach(fastest));
            pairs.begin(next);
        }
        if (angles != null) {
            angles.begin(next);
        }
        if (fields != null) {
            fields.begin(next);
        }
    }

    /** dU/dt for a move that starts from the beads' present places. It means nothing after an infinite change. */
    public double slope() {
        return (bonds == null ? 0 : bonds.slope)
                + (pairs == null ? 0 : pairs.slope)
                + (angles == null ? 0 : angles.slope)
                + (fields == null ? 0 : fields.slope);
    }

    /** Takes the step t, once, and returns the change in energy: infinite if the new state is forbidden. */
    public double step(double t) {
        move.advance(t);
        long furthest = displace();
        double change = bonds == null ? 0 : bonds.change(move);
        if (fields != null) {
            change += fields.change(move);
        }
        if (change == Double.POSITIVE_INFINITY) {
            return change;
        }
        anchorsMoved = particles.hasStrays();
        if (anchorsMoved) {
            particles.anchorStrays();
        }
        if (pairs != null) {
            pairs.update(move, approach(furthest), anchorsMoved);
            change += pairs.change(move);
        }
        return angles == null ? change : change + angles.change(move);
    }

    /** Keeps the step or undoes it. Safe to call at any point after {@link #begin}, as after an exception. */
    public void end(boolean keep) {
        if (displaced && !keep) {
            undo();
        }
        for (int member = 0; member < move.size; member++) {
            slots[move.beads[member]] = 0;
        }
        displaced = false;
        anchorsMoved = false;
    }

    private long displace() {
        double[] shifts = move.shifts;
        if (saved.length < shifts.length) {
            saved = new double[shifts.length];
        }
        long furthest = 0;
        for (int member = 0; member < move.size; member++) {
            int bead = move.beads[member];
            int from = 3 * member;
            int at = 3 * bead;
            double x = positions[at];
            double y = positions[at + 1];
            double z = positions[at + 2];
            saved[from] = x;
            saved[from + 1] = y;
            saved[from + 2] = z;
            x += shifts[from];
            y += shifts[from + 1];
            z += shifts[from + 2];
            positions[at] = x;
            positions[at + 1] = y;
            positions[at + 2] = z;
            furthest = larger(furthest, shifts[from], shifts[from + 1], shifts[from + 2]);
            particles.checkLeash(bead, x, y, z);
        }
        displaced = true;
        if (!Double.isFinite(Double.longBitsToDouble(furthest))) {
            throw new InputException("A move would shift a bead by " + Double.longBitsToDouble(furthest)
                    + ": check that its amplitude and the forces are finite");
        }
        return furthest;
    }

    private void undo() {
        particles.forgetStrays();
        for (int member = 0; member < move.size; member++) {
            int bead = move.beads[member];
            double x = saved[3 * member];
            double y = saved[3 * member + 1];
            double z = saved[3 * member + 2];
            positions[3 * bead] = x;
            positions[3 * bead + 1] = y;
            positions[3 * bead + 2] = z;
            if (anchorsMoved) {
                particles.checkLeash(bead, x, y, z);
            }
        }
        if (particles.hasStrays()) {
            particles.anchorStrays();
        }
    }

    /** The most that two beads can close on each other, given the bits of the longest squared shift. */
    private double approach(long longest) {
        return Math.min(2, move.size) * Math.sqrt(Double.longBitsToDouble(longest));
    }

    /** A running maximum of squared lengths, kept as their bits, which order alike and need no branch. NaN wins. */
    private static long larger(long bits, double x, double y, double z) {
        long excess = (Double.doubleToRawLongBits(x * x + y * y + z * z) & Long.MAX_VALUE) - bits;
        return bits + (excess & ~(excess >> 63));
    }
}
