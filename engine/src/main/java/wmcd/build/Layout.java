package wmcd.build;

import java.util.Arrays;
import wmcd.system.Box;
import wmcd.system.Vec;

/** The beads placed so far, in a hashed grid of cells that finds those which overlap. */
final class Layout {
    private final double[] coordinates;
    private final boolean[] fixed;
    private final Box box;
    private final Contacts contacts;
    private final double reach;

    /** Along each axis: the period, which is 0 in unbounded fluid, its inverse, and the cells in it and per length. */
    private final double[] period = new double[3];

    private final double[] perPeriod = new double[3];
    private final long[] cells = new long[3];
    private final double[] perCell = new double[3];

    private final int[] firstInBucket;
    private final int[] nextInBucket;
    private final int[] bucketOf;
    private final int[][] keysAround = new int[3][3];
    private int[] overlapping = new int[16];
    private int overlaps;

    /** Starts with the fixed beads, and writes every later position into the same array. */
    Layout(double[] coordinates, boolean[] fixed, Box box, Contacts contacts) {
        this.coordinates = coordinates;
        this.fixed = fixed;
        this.box = box;
        this.contacts = contacts;
        reach = contacts.reach();
        for (int axis = 0; axis < 3 && reach > 0; axis++) {
            perCell[axis] = 1 / reach;
            if (box.isPeriodic()) {
                period[axis] = box.sides().getAt(axis);
                perPeriod[axis] = 1 / period[axis];
                cells[axis] = Math.max(1, (long) (period[axis] / reach));
                perCell[axis] = cells[axis] / period[axis];
            }
        }
        firstInBucket = new int[Integer.highestOneBit(Math.min(fixed.length + 16, 1 << 28)) * 4];
        nextInBucket = new int[fixed.length];
        bucketOf = new int[fixed.length];
        Arrays.fill(firstInBucket, -1);
        Arrays.fill(bucketOf, -1);
        for (int bead = 0; bead < fixed.length; bead++) {
            if (fixed[bead]) {
                put(bead, position(bead));
            }
        }
    }

    Box box() {
        return box;
    }

    Contacts contacts() {
        return contacts;
    }

    boolean isFixed(int bead) {
        return fixed[bead];
    }

    Vec position(int bead) {
        return Vec.at(coordinates, bead);
    }

    /** Places a bead, or moves it. */
    void put(int bead, Vec place) {
        place.store(coordinates, bead);
        int key = key(0, cell(0, place.x())) + key(1, cell(1, place.y())) + key(2, cell(2, place.z()));
        int bucket = key & (firstInBucket.length - 1);
        if (bucket != bucketOf[bead]) {
            unlink(bead);
            bucketOf[bead] = bucket;
            nextInBucket[bead] = firstInBucket[bucket];
            firstInBucket[bucket] = bead;
        }
    }

    /**
     * How deeply a bead at a place would overlap another, as a share of their squared distance of contact; 0 if it
     * would not. The search ends once the depth passes {@code enough}. Bonded beads never overlap.
     */
    double depth(int bead, Vec place, double enough) {
        overlaps = 0;
        if (reach == 0) {
            return 0;
        }
        for (int axis = 0; axis < 3; axis++) {
            long cell = cell(axis, place.getAt(axis));
            keysAround[axis][0] = key(axis, cell);
            keysAround[axis][1] = key(axis, cell == 0 ? cells[axis] - 1 : cell - 1);
            keysAround[axis][2] = key(axis, cell + 1 == cells[axis] ? 0 : cell + 1);
        }
        double deepest = 0;
        for (int z : keysAround[2]) {
            for (int y : keysAround[1]) {
                for (int x : keysAround[0]) {
                    int other = firstInBucket[(x + y + z) & (firstInBucket.length - 1)];
                    for (; other >= 0; other = nextInBucket[other]) {
                        double r2 = gap2(place.x(), other, 0) + gap2(place.y(), other, 1) + gap2(place.z(), other, 2);
                        if (r2 < reach * reach && other != bead) {
                            deepest = Math.max(deepest, note(bead, other, r2));
                            if (deepest > enough) {
                                return deepest;
                            }
                        }
                    }
                }
            }
        }
        return deepest;
    }

    /** How many overlaps the last search met. In a small box it may meet one more than once. */
    int overlaps() {
        return overlaps;
    }

    int overlapping(int k) {
        return overlapping[k];
    }

    private double note(int bead, int other, double r2) {
        double contact = contacts.between(bead, other);
        if (r2 >= contact * contact || contacts.areBonded(bead, other)) {
            return 0;
        }
        if (overlaps == overlapping.length) {
            overlapping = Arrays.copyOf(overlapping, 2 * overlaps);
        }
        overlapping[overlaps++] = other;
        return 1 - r2 / (contact * contact);
    }

    private double gap2(double coordinate, int other, int axis) {
        double gap = coordinate - coordinates[3 * other + axis];
        gap -= period[axis] * Math.rint(gap * perPeriod[axis]);
        return gap * gap;
    }

    private long cell(int axis, double coordinate) {
        long cell = (long) Math.floor(coordinate * perCell[axis]);
        return cells[axis] > 0 ? Math.floorMod(cell, cells[axis]) : cell;
    }

    /** Cells along x stay together in memory. */
    private static int key(int axis, long cell) {
        return (int) cell * (axis == 0 ? 1 : axis == 1 ? 19_349_663 : 83_492_791);
    }

    private void unlink(int bead) {
        int bucket = bucketOf[bead];
        if (bucket < 0) {
            return;
        }
        int before = firstInBucket[bucket];
        if (before == bead) {
            firstInBucket[bucket] = nextInBucket[bead];
            return;
        }
        while (nextInBucket[before] != bead) {
            before = nextInBucket[before];
        }
        nextInBucket[before] = nextInBucket[bead];
    }
}
