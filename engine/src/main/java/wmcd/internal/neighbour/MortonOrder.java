package wmcd.internal.neighbour;

import java.util.Arrays;
import java.util.stream.IntStream;
import wmcd.system.Snapshot;
import wmcd.system.Topology;

/** Orders the beads so that those near in the order are near in space, along Morton's curve. */
public final class MortonOrder {
    /** Bonded beads with consecutive numbers stay together in runs of up to this many, as they are in memory. */
    private static final int LONGEST_RUN = 16;

    private static final int BITS_PER_AXIS = 12;
    private static final int BEAD_BITS = 27;

    private MortonOrder() {}

    public static int[] of(Snapshot system) {
        int beads = system.beadCount();
        double[] lowest = new double[3];
        double extent = Double.MIN_NORMAL;
        for (int axis = 0; axis < 3; axis++) {
            int along = axis;
            var range = IntStream.range(0, beads)
                    .mapToDouble(bead -> wrapped(system, bead, along))
                    .summaryStatistics();
            lowest[axis] = range.getMin();
            extent = Math.max(extent, range.getMax() - range.getMin());
        }
        long[] keys = new long[beads];
        for (int first = 0, end; first < beads; first = end) {
            end = endOfRun(system.topology(), first);
            long place = placeOnCurve(system, (first + end) / 2, lowest, extent);
            for (int bead = first; bead < end; bead++) {
                keys[bead] = place << BEAD_BITS | bead;
            }
        }
        Arrays.sort(keys);
        return Arrays.stream(keys)
                .mapToInt(key -> (int) (key & ((1 << BEAD_BITS) - 1)))
                .toArray();
    }

    private static int endOfRun(Topology topology, int first) {
        int end = first + 1;
        while (end < topology.beadCount() && end - first < LONGEST_RUN && topology.areBonded(end - 1, end)) {
            end++;
        }
        return end;
    }

    private static long placeOnCurve(Snapshot system, int bead, double[] lowest, double extent) {
        long place = 0;
        for (int axis = 0; axis < 3; axis++) {
            long cell = (long) ((wrapped(system, bead, axis) - lowest[axis]) / extent * ((1 << BITS_PER_AXIS) - 1));
            for (int bit = 0; bit < BITS_PER_AXIS; bit++) {
                place |= (cell >> bit & 1) << (3 * bit + axis);
            }
        }
        return place;
    }

    private static double wrapped(Snapshot system, int bead, int axis) {
        return system.box().nearestImage(system.position(bead)).getAt(axis);
    }
}
