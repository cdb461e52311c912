package wmcd.internal.neighbour;

import java.util.Arrays;
import wmcd.system.Exclusions;

/**
 * For each bead, the beads whose reference positions are within reach of its own, but for its bonded partners and its
 * exclusions. The lists are symmetric, and a function of the reference positions alone.
 */
public final class VerletLists {
    private final BeadLists lists;
    private final BondPartners bonds;
    private final Exclusions exclusions;

    /** 1 for the beads that an update has not yet accounted for, and otherwise 0. */
    private final byte[] marks;

    /** Pairs that have joined the lists since this was last cleared. */
    public final PairList joined = new PairList();

    private int[] changes = new int[16];

    VerletLists(int beads, BondPartners bonds, Exclusions exclusions, double expectedSize) {
        this.exclusions = exclusions;
        this.bonds = bonds;
        lists = new BeadLists(beads, (int) Math.min(beads, 3 + 1.2 * expectedSize));
        marks = new byte[beads];
    }

    public BeadLists lists() {
        return lists;
    }

    /** For {@link Prefetch}. */
    int mark(int bead) {
        return marks[bead];
    }

    /** Sets one bead's list from the beads in reach, leaving the others' alone. */
    void set(int bead, int[] inReach, int count) {
        lists.clear(bead);
        int joiners = findChanges(bead, inReach, count);
        for (int k = 0; k < joiners; k++) {
            lists.insert(bead, changes[k]);
        }
    }

    /** Sets one bead's list from the beads in reach, and changes the others' to match. */
    void update(int bead, int[] inReach, int count) {
        int joiners = findChanges(bead, inReach, count);
        int[] pool = lists.pool();
        int end = joiners;
        for (int k = lists.start(bead), last = k + lists.size(bead); k < last; k++) {
            int other = pool[k];
            changes[end] = other;
            end += marks[other];
            marks[other] = 0;
        }
        for (int k = joiners; k < end; k++) {
            lists.remove(bead, changes[k]);
            lists.remove(changes[k], bead);
        }
        for (int k = 0; k < joiners; k++) {
            lists.insert(bead, changes[k]);
            lists.insert(changes[k], bead);
            joined.add(bead, changes[k]);
        }
    }

    /** Puts the beads that are to join a list at the head of the changes, and leaves marked those that are to go. */
    private int findChanges(int bead, int[] inReach, int count) {
        if (changes.length <= count + lists.size(bead)) {
            changes = Arrays.copyOf(changes, 2 * (count + lists.size(bead)));
        }
        int[] pool = lists.pool();
        for (int k = lists.start(bead), last = k + lists.size(bead); k < last; k++) {
            marks[pool[k]] = 1;
        }
        markOwn(bead, (byte) 1);
        int joiners = 0;
        for (int k = 0; k < count; k++) {
            int other = inReach[k];
            changes[joiners] = other;
            joiners += 1 - marks[other];
            marks[other] = 0;
        }
        markOwn(bead, (byte) 0);
        return joiners;
    }

    /** Marks the beads that are never in a bead's list. */
    private void markOwn(int bead, byte mark) {
        marks[bead] = mark;
        marks[bonds.firstTwo[2 * bead]] = mark;
        marks[bonds.firstTwo[2 * bead + 1]] = mark;
        for (int k = 0; k < bonds.furtherCount(bead); k++) {
            marks[bonds.partner(bead, 2 + k)] = mark;
        }
        for (int k = 0; k < exclusions.count(bead); k++) {
            marks[exclusions.other(bead, k)] = mark;
        }
    }
}
