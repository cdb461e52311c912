package wmcd.internal.mesh;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import wmcd.system.Box;
import wmcd.system.Topology;
import wmcd.system.Vec;

/**
 * The mobile beads, in an order that keeps the part of the mesh that they touch in the cache. Short runs of one
 * molecule, which are close both in space and in memory, are sorted by counting into columns of the box, and
 * into layers along each. The order is a function of the positions alone, so a checkpoint need not hold it.
 */
final class BeadOrder {
    private static final int LONGEST_RUN = 16;

    /** A mesh of fewer cells stays in the cache in any order. */
    private static final int FEWEST_CELLS = 40_000;

    private static final int CELLS_PER_COLUMN_SIDE = 8;
    private static final int CELLS_PER_LAYER = 2;

    /** The beads, as last sorted. */
    final int[] beads;

    private final int[] ascending;

    /** Where each run begins among those, and where the last ends. */
    private final int[] runStarts;

    private final int[] binOfRun;
    private final int[] binStarts;
    private final int columnsX;
    private final int columnsY;
    private final int layers;

    BeadOrder(Topology topology, IntPredicate mobile, MeshSize size) {
        ascending = IntStream.range(0, topology.beadCount()).filter(mobile).toArray();
        beads = ascending.clone();
        boolean sorted = size.cells() >= FEWEST_CELLS;
        columnsX = sorted ? (int) Math.max(1, size.x() / CELLS_PER_COLUMN_SIDE) : 1;
        columnsY = sorted ? (int) Math.max(1, size.y() / CELLS_PER_COLUMN_SIDE) : 1;
        layers = sorted ? (int) Math.max(1, size.z() / CELLS_PER_LAYER) : 1;
        IntStream.Builder starts = IntStream.builder();
        for (int k = 0, start = 0; k < ascending.length; k++) {
            if (k == 0 || k - start == LONGEST_RUN || !topology.areBonded(ascending[k - 1], ascending[k])) {
                start = k;
                starts.add(k);
            }
        }
        runStarts = starts.add(ascending.length).build().toArray();
        binOfRun = new int[runStarts.length - 1];
        binStarts = new int[columnsX * columnsY * layers + 1];
    }

    void sort(double[] positions, Box box) {
        if (columnsX * columnsY * layers == 1) {
            return;
        }
        Arrays.fill(binStarts, 0);
        Vec sides = box.sides();
        double lean = box.slide() / sides.y();
        for (int run = 0; run < binOfRun.length; run++) {
            int at = 3 * ascending[(runStarts[run] + runStarts[run + 1]) / 2];
            int x = slab((positions[at] - lean * positions[at + 1]) / sides.x(), columnsX);
            int y = slab(positions[at + 1] / sides.y(), columnsY);
            binOfRun[run] = (x * columnsY + y) * layers + slab(positions[at + 2] / sides.z(), layers);
            binStarts[binOfRun[run] + 1] += runStarts[run + 1] - runStarts[run];
        }
        for (int bin = 1; bin < binStarts.length; bin++) {
            binStarts[bin] += binStarts[bin - 1];
        }
        for (int run = 0; run < binOfRun.length; run++) {
            int length = runStarts[run + 1] - runStarts[run];
            System.arraycopy(ascending, runStarts[run], beads, binStarts[binOfRun[run]], length);
            binStarts[binOfRun[run]] += length;
        }
    }

    /** Copies triples from the order of the beads' numbers into this one. */
    void gather(double[] byBead, float[] listed) {
        for (int k = 0; k < beads.length; k++) {
            listed[3 * k] = (float) byBead[3 * beads[k]];
            listed[3 * k + 1] = (float) byBead[3 * beads[k] + 1];
            listed[3 * k + 2] = (float) byBead[3 * beads[k] + 2];
        }
    }

    /** The way back. */
    void scatter(float[] listed, float[] byBead) {
        if (3 * beads.length < byBead.length) {
            Arrays.fill(byBead, 0);
        }
        for (int k = 0; k < beads.length; k++) {
            byBead[3 * beads[k]] = listed[3 * k];
            byBead[3 * beads[k] + 1] = listed[3 * k + 1];
            byBead[3 * beads[k] + 2] = listed[3 * k + 2];
        }
    }

    private static int slab(double periods, int slabs) {
        return Math.min(slabs - 1, (int) ((periods - Math.floor(periods)) * slabs));
    }
}
