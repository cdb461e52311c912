package wmcd.internal.hamiltonian;

import wmcd.energy.ForceField;
import wmcd.energy.Potential;
import wmcd.internal.math.Compare;
import wmcd.internal.neighbour.BeadLists;
import wmcd.internal.neighbour.MinimumImage;
import wmcd.internal.neighbour.PairList;
import wmcd.internal.neighbour.Particles;

/**
 * Pair potentials between beads that are not bonded. One pass over the Verlet lists keeps the pairs within the
 * cutoff plus what their beads are expected to travel, and those few serve both before and after the step. Moves call
 * it directly, for speed.
 */
final class PairTerm {
    /** The pairs of so many members at a time stay in the cache while they are sifted. */
    private static final int RUN = 128;

    private static final int LIST_OFFSET = 1;
    private static final int LIST_END = 2;
    private static final int LIST_WIDTH = 4;

    private final Particles particles;
    private final double[] positions;

    /** For each bead, its slot in the move, or 0 if it is not moving. */
    private final int[] slots;

    private final PairTable potentials;
    private final double cutoff;
    private final BeadLists lists;

    /** For each list of a run: its member's slot, what turns a count of entries into a place in the pool, and its end. */
    private final int[] listsFound = new int[LIST_WIDTH * RUN];

    /** A member's slot, and another bead. */
    private final PairList near = new PairList();

    /** @param slots shared with the other terms of a move; null if only totals are wanted */
    PairTerm(Particles particles, int[] slots, ForceField forces) {
        this.particles = particles;
        this.slots = slots;
        positions = particles.positions();
        potentials = new PairTable(forces);
        cutoff = forces.pairCutoff();
        lists = particles.verletLists().lists();
    }

    /** Brings the near pairs up to date after a step. */
    void update(Displacement move, boolean asExpected) {
        if (!asExpected) {
            collect(move);
            return;
        }
        PairList joined = particles.verletLists().joined;
        for (int k = 0; k < joined.size; k++) {
            near.add(slots[PairList.first(joined.entries[k])], PairList.second(joined.entries[k]));
        }
    }

    /** Adds every pair to a sum over all beads. Its passes have few branches, so that their waits for memory overlap. */
    void addAllTo(EnergySum sum) {
        for (int from = 0, beads = cutoff > 0 ? sum.size() : 0; from < beads; from += RUN) {
            listAll(from, Math.min(beads, from + RUN));
            addInRange(keepInRange(), sum);
        }
    }

    /** Lists the pairs of some beads with later ones. */
    private void listAll(int from, int to) {
        int[] pool = lists.pool();
        near.size = 0;
        for (int i = from; i < to; i++) {
            long[] entries = near.reserve(near.size + lists.size(i));
            int count = near.size;
            for (int start = lists.start(i), k = start + lists.size(i) - 1; k >= start && pool[k] > i; k--) {
                entries[count++] = PairList.pair(i, pool[k]);
            }
            near.size = count;
        }
    }

    private int keepInRange() {
        long[] entries = near.entries;
        double[] points = positions;
        MinimumImage images = particles.images();
        int count = 0;
        for (int k = 0, size = near.size; k < size; k++) {
            long entry = entries[k];
            int at = 3 * PairList.first(entry);
            double r2 = images.distance2(points, PairList.second(entry), points[at], points[at + 1], points[at + 2]);
            entries[count] = entry;
            count += Compare.below(r2, cutoff * cutoff);
        }
        return count;
    }

    private void addInRange(int count, EnergySum sum) {
        double[] points = positions;
        MinimumImage images = particles.images();
        for (int k = 0; k < count; k++) {
            int i = PairList.first(near.entries[k]);
            int j = PairList.second(near.entries[k]);
            double rise = points[3 * j + 1] - points[3 * i + 1];
            double dx = images.x(points[3 * j] - points[3 * i], rise);
            double dz = images.z(points[3 * j + 2] - points[3 * i + 2]);
            sum.addCentral(i, j, dx, images.y(rise), dz, potentials.between(i, j), 1);
        }
    }

    /** Finds the pairs that a move touches. */
    void collect(Displacement move) {
        near.size = 0;
        for (int from = 1; from <= move.size; from += RUN) {
            int listed = findLists(move.slots, from, Math.min(move.size + 1, from + RUN));
            long[] entries = near.reserve(near.size + listed);
            near.size = keepNear(move.slots, entries, listPairs(entries, listed));
        }
    }

    /** Notes those lists of some slots that are not empty, and returns how many beads they hold. */
    private int findLists(Member[] members, int from, int to) {
        int[] found = listsFound;
        BeadLists all = lists;
        int listed = 0;
        for (int slot = from, at = 0; slot < to; slot++) {
            int bead = members[slot].bead;
            int size = all.size(bead);
            found[at + LIST_END] = listed + size;
            found[at] = slot;
            found[at + LIST_OFFSET] = all.start(bead) - listed;
            listed += size;
            at += LIST_WIDTH & (-size >> 31);
        }
        return listed;
    }

    /**
     * Lists each pair once: one of two members from the later. It is one loop over all the lists, since the end of a
     * loop over each would be mispredicted.
     */
    private int listPairs(long[] entries, int listed) {
        int[] pool = lists.pool();
        int[] slotOf = slots;
        int[] found = listsFound;
        int count = near.size;
        for (int k = 0, at = 0; k < listed; k++) {
            int left = found[at + LIST_END] - k;
            int slot = found[at];
            int other = pool[found[at + LIST_OFFSET] + k];
            at += LIST_WIDTH & ((left - 2) >> 31);
            entries[count] = PairList.pair(slot, other);
            count += (slotOf[other] - slot) >>> 31;
        }
        return count;
    }

    private int keepNear(Member[] members, long[] entries, int size) {
        int[] slotOf = slots;
        double[] points = positions;
        MinimumImage images = particles.images();
        int count = near.size;
        for (int k = count; k < size; k++) {
            long entry = entries[k];
            Member own = members[PairList.first(entry)];
            int j = PairList.second(entry);
            double radius = cutoff + own.travel + members[slotOf[j]].travel;
            double dz = own.z - points[3 * j + 2];
            double dx = own.x - points[3 * j];
            double dy = own.y - points[3 * j + 1];
            entries[count] = entry;
            count += Compare.below(images.distance2(dx, dy, dz), radius * radius);
        }
        return count;
    }

    /** Adds the pairs that were collected, as they now stand, to the sums of their parts. */
    void addTo(Displacement move) {
        long[] entries = near.entries;
        Member[] members = move.slots;
        double[] points = positions;
        int[] slotOf = slots;
        MinimumImage images = particles.images();
        Potential shared = potentials.shared;
        for (int k = 0, size = near.size; k < size; k++) {
            Member own = members[PairList.first(entries[k])];
            int j = PairList.second(entries[k]);
            double dz = images.z(own.z - points[3 * j + 2]);
            double run = own.x - points[3 * j];
            double rise = own.y - points[3 * j + 1];
            double dx = images.x(run, rise);
            double dy = images.y(rise);
            double stretching = own.stretching(members[slotOf[j]], dx, dy, dz);
            double r2 = dx * dx + dy * dy + dz * dz;
            Potential potential = shared != null ? shared : potentials.between(own.bead, j);
            double energy = potential.energy(r2);
            double derivative = potential.derivative(r2);
            own.part.energy += energy;
            own.part.halfSlope += derivative * stretching;
        }
    }
}
