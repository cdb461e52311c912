package wmcd.energy;

import java.util.Arrays;
import wmcd.system.Topology;

/**
 * For each bead, the beads not bonded to it whose anchors are within reach of its own. The lists are symmetric, and
 * a function of the anchors alone.
 */
final class NeighbourLists {
    private final Topology topology;
    private final IntLists lists;

    /** Pairs that have joined the lists since this was last cleared. */
    final PairList joined = new PairList();

    NeighbourLists(Topology topology, double expectedSize) {
        this.topology = topology;
        lists = new IntLists(topology.beadCount(), (int) Math.min(topology.beadCount(), 3 + 1.4 * expectedSize));
    }

    IntLists lists() {
        return lists;
    }

    /** Sets one bead's list from the beads in reach, leaving the others' alone. */
    void set(int bead, int[] inReach, int count) {
        lists.set(bead, inReach, sortUnbonded(bead, inReach, count));
    }

    /** Sets one bead's list from the beads in reach, and mends the others' to match. */
    void update(int bead, int[] inReach, int count) {
        int size = sortUnbonded(bead, inReach, count);
        int old = lists.start(bead);
        int oldEnd = old + lists.size(bead);
        for (int fresh = 0; fresh < size || old < oldEnd; ) {
            int was = old < oldEnd ? lists.pool()[old] : Integer.MAX_VALUE;
            int is = fresh < size ? inReach[fresh] : Integer.MAX_VALUE;
            if (was < is) {
                lists.remove(was, bead);
                old++;
            } else if (is < was) {
                lists.insert(is, bead);
                joined.add(bead, is);
                fresh++;
            } else {
                old++;
                fresh++;
            }
        }
        lists.set(bead, inReach, size);
    }

    private int sortUnbonded(int bead, int[] beads, int count) {
        int size = without(bead, beads, count);
        for (int k = 0; k < topology.degree(bead); k++) {
            size = without(topology.partner(bead, k), beads, size);
        }
        Arrays.sort(beads, 0, size);
        return size;
    }

    private static int without(int unwanted, int[] beads, int count) {
        int size = 0;
        for (int k = 0; k < count; k++) {
            int bead = beads[k];
            beads[size] = bead;
            size += -(bead ^ unwanted) >>> 31;
        }
        return size;
    }
}
