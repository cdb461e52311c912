package wmcd.energy;

/**
 * Pair potentials between beads that are not bonded. One pass over the neighbour lists keeps the pairs within the
 * cutoff plus a margin, and those few serve both before and after any step that stays within the margin.
 */
final class PairTerm extends Term {
    private final PairTable potentials;
    private final double cutoff;
    private final IntLists lists;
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
        energyBefore = evaluate(move.velocities);
    }

    /** Brings the near pairs up to date, after a step that brought no two beads closer by more than given. */
    void update(Displacement move, double approach, boolean listsChanged) {
        if (approach > margin) {
            collect(move, cutoff);
        } else if (listsChanged) {
            PairList joined = particles.neighbours().joined;
            System.arraycopy(joined.entries, 0, near.reserve(near.end + joined.end), near.end, joined.end);
            near.end += joined.end;
        }
    }

    @Override
    double change(Displacement move) {
        return evaluate(move.velocities) - energyBefore;
    }

    private void collect(Displacement move, double radius) {
        Images images = particles.images();
        int[] pool = lists.pool();
        double radius2 = radius * radius;
        int count = 0;
        for (int member = 0; member < move.size; member++) {
            int i = move.beads[member];
            int start = lists.start(i);
            int size = lists.size(i);
            int[] entries = near.reserve(count + 2 * size);
            double x = positions[3 * i];
            double y = positions[3 * i + 1];
            double z = positions[3 * i + 2];
            for (int k = start; k < start + size; k++) {
                int j = pool[k];
                double r2 = images.distance2(x - positions[3 * j], y - positions[3 * j + 1], z - positions[3 * j + 2]);
                entries[count] = i;
                entries[count + 1] = j;
                // A pair of two members is taken from the later one.
                count += (Images.below(r2, radius2) & ((slots[j] - member - 1) >>> 31)) << 1;
            }
        }
        near.end = count;
    }

    private double evaluate(double[] velocities) {
        int[] entries = near.entries;
        Images images = particles.images();
        double energy = 0;
        double halfSlope = 0;
        for (int k = 0; k < near.end; k += 2) {
            int i = entries[k];
            int j = entries[k + 1];
            double rise = positions[3 * i + 1] - positions[3 * j + 1];
            double dx = images.x(positions[3 * i] - positions[3 * j], rise);
            double dy = images.y(rise);
            double dz = images.z(positions[3 * i + 2] - positions[3 * j + 2]);
            double r2 = dx * dx + dy * dy + dz * dz;
            Potential potential = potentials.between(i, j);
            energy += potential.energy(r2);
            halfSlope += potential.derivative(r2) * closing(velocities, i, j, dx, dy, dz);
        }
        slope = 2 * halfSlope;
        return energy;
    }
}
