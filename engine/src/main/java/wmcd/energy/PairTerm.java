package wmcd.energy;

import static wmcd.energy.Displacement.POSITION;

/**
 * Pair potentials between beads that are not bonded. One pass over the neighbour lists keeps the pairs within the
 * cutoff plus a margin, and those few serve both before and after any step that stays within the margin.
 */
final class PairTerm extends Term {
    private final PairTable potentials;
    private final double cutoff;
    private final PaddedLists lists;

    /** A member's slot, and another bead. */
    private final PairList near = new PairList();

    private double margin;
    private double energyBefore;

    PairTerm(Particles particles, int[] slots, ForceField forces) {
        super(particles, slots);
        potentials = new PairTable(forces);
        cutoff = forces.cutoff();
        lists = particles.neighbours().lists();
    }

    /** Sets by how much the next move is expected, at most, to bring two beads closer. */
    void expect(double approach) {
        margin = approach;
    }

    @Override
    void begin(Displacement move) {
        collect(move, cutoff + margin);
        energyBefore = evaluate(move);
    }

    /** Brings the near pairs up to date after a step. */
    void update(Displacement move, boolean withinMargin, boolean listsChanged) {
        if (!withinMargin) {
            collect(move, cutoff);
        } else if (listsChanged) {
            PairList joined = particles.neighbours().joined;
            for (int k = 0; k < joined.size; k++) {
                near.add(slots[PairList.first(joined.entries[k])], PairList.second(joined.entries[k]));
            }
        }
    }

    @Override
    double change(Displacement move) {
        return evaluate(move) - energyBefore;
    }

    private void collect(Displacement move, double radius) {
        listNeighbours(move);
        if (near.size > 0) {
            keepWithin(move.motion, radius * radius);
        }
    }

    /** A pair of two members is taken from the later one, which also drops the padding. */
    private void listNeighbours(Displacement move) {
        int[] pool = lists.pool();
        int[] slotOf = slots;
        long[] entries = near.entries;
        int count = 0;
        for (int member = 0; member < move.size; member++) {
            int slot = Displacement.slotOf(member);
            int k = lists.start(move.beads[member]);
            int left = lists.size(move.beads[member]);
            if (count + left + PaddedLists.CHUNK > entries.length) {
                entries = near.reserve(count + left + PaddedLists.CHUNK);
            }
            long own = PairList.pair(slot, 0);
            do {
                int first = pool[k];
                int second = pool[k + 1];
                int third = pool[k + 2];
                int fourth = pool[k + 3];
                entries[count] = own | first;
                count += (slotOf[first] - slot) >>> 31;
                entries[count] = own | second;
                count += (slotOf[second] - slot) >>> 31;
                entries[count] = own | third;
                count += (slotOf[third] - slot) >>> 31;
                entries[count] = own | fourth;
                count += (slotOf[fourth] - slot) >>> 31;
                k += PaddedLists.CHUNK;
                left -= PaddedLists.CHUNK;
            } while (left > 0);
        }
        near.size = count;
    }

    private void keepWithin(double[] motion, double radius2) {
        long[] entries = near.entries;
        Images images = particles.images();
        int count = 0;
        for (int k = 0, size = near.size; k < size; k++) {
            long entry = entries[k];
            int own = PairList.first(entry) + POSITION;
            int other = 3 * PairList.second(entry);
            double r2 = images.distance2(
                    motion[own] - positions[other],
                    motion[own + 1] - positions[other + 1],
                    motion[own + 2] - positions[other + 2]);
            entries[count] = entry;
            count += Images.below(r2, radius2);
        }
        near.size = count;
    }

    private double evaluate(Displacement move) {
        long[] entries = near.entries;
        double[] motion = move.motion;
        Images images = particles.images();
        double energy = 0;
        double halfSlope = 0;
        for (int k = 0; k < near.size; k++) {
            int slot = PairList.first(entries[k]);
            int j = PairList.second(entries[k]);
            double rise = motion[slot + POSITION + 1] - positions[3 * j + 1];
            double dx = images.x(motion[slot + POSITION] - positions[3 * j], rise);
            double dy = images.y(rise);
            double dz = images.z(motion[slot + POSITION + 2] - positions[3 * j + 2]);
            double r2 = dx * dx + dy * dy + dz * dz;
            Potential potential = potentials.between(move, slot, j);
            energy += potential.energy(r2);
            halfSlope += potential.derivative(r2) * closing(motion, slot, slots[j], dx, dy, dz);
        }
        slope = 2 * halfSlope;
        return energy;
    }
}
