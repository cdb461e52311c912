package wmcd.internal.neighbour;

import java.util.Arrays;
import wmcd.system.Box;
import wmcd.system.Topology;

/**
 * A cell list that finds the beads whose reference positions are in a cube. Space is cut into blocks, which are its
 * cells, and each block, along each axis, into thin slices. A block's beads sit in pages of 64 seats, and a page keeps
 * for every slice the set of seats below it, as one long. So six loads give the beads of a page that are in the cube,
 * to within a slice.
 *
 * <p>The grid is a torus: unbounded space, or a box too large and empty to cover, is folded onto it, so a block may
 * also hold beads from far away. Under shear the blocks lean with the images.
 */
final class CellList {
    /** A search may write this many places beyond the beads that it finds. */
    static final int OVERRUN = 4;

    private static final int SEATS = Long.SIZE;
    private static final int LONGS_PER_LINE = 8;

    /** Each block in use takes a page, so where beads may be scattered there must be few. */
    private static final double BLOCKS_PER_LONE_BEAD = 0.125;

    /** Long molecules fill few blocks however many there are, and with more, less of them is folded together. */
    private static final double BLOCKS_PER_POLYMER_BEAD = 2;

    private static final int LONG_MOLECULE = 16;

    /** So few beads, unless they are crowded, are quickest found in one wide block. */
    private static final int MOST_IN_ONE_BLOCK = 4 * SEATS;

    /** From this many beads per cubic slice, blocks 32 slices wide would need many pages. */
    private static final double CROWDED = 0.003;

    private final int sliceBits;
    private final int slices;
    private final int setsPerPage;
    private final CellAxis alongX;
    private final CellAxis alongY;
    private final CellAxis alongZ;

    /** Pages are numbered from 1, so that 0 ends a block's chain of them. */
    private final int[] firstPages;

    private int[] nextPages = new int[0];
    private long[] sets = new long[0];
    private int[] seated = new int[0];
    private int pages;

    /** The head of the chain of pages that have been emptied. */
    private int sparePage;

    /** Each bead's page times 64, plus its seat there. */
    private final int[] seats;

    private double lean;
    private double leanReach = 1;

    CellList(Box box, Topology topology, double slice) {
        int beads = topology.beadCount();
        boolean crowded = beads / box.volume() * slice * slice * slice > CROWDED;
        boolean few = !crowded && beads <= MOST_IN_ONE_BLOCK;
        sliceBits = crowded ? 4 : few ? 7 : 5;
        slices = 1 << sliceBits;
        setsPerPage = 3 * (slices + 1);
        double width = slices * slice;
        boolean polymers = beads >= LONG_MOLECULE * topology.moleculeCount();
        double mostBlocks = few ? 1 : 8 + beads * (polymers ? BLOCKS_PER_POLYMER_BEAD : BLOCKS_PER_LONE_BEAD);
        // A slender box that is full of beads needs all its layers, though they exceed the cube root.
        int limit =
                (int) (box.volume() < mostBlocks * width * width * width ? mostBlocks : StrictMath.cbrt(mostBlocks));
        alongX = CellAxis.covering(box.sides().x(), width, limit, slices);
        alongY = CellAxis.covering(box.sides().y(), width, limit, slices);
        alongZ = CellAxis.covering(box.sides().z(), width, limit, slices);
        firstPages = new int[alongX.blocks() * alongY.blocks() * alongZ.blocks()];
        seats = new int[beads];
    }

    /** Empties the grid, and leans it to suit the box. */
    void clear(Box box) {
        Arrays.fill(firstPages, 0);
        Arrays.fill(nextPages, 0);
        Arrays.fill(sets, 0);
        pages = 0;
        sparePage = 0;
        lean = box.slide() / box.sides().y();
        leanReach = Math.sqrt(1 + lean * lean);
    }

    /**
     * Seats a bead in the first free seat of its block, from a given one on.
     *
     * @param earliest counted through the block's pages
     */
    void add(int bead, double x, double y, double z, int earliest) {
        int sliceX = alongX.sliceOf(x - lean * y);
        int sliceY = alongY.sliceOf(y);
        int sliceZ = alongZ.sliceOf(z);
        int block = blockOf(sliceX, sliceY, sliceZ);
        if (firstPages[block] == 0) {
            firstPages[block] = newPage();
        }
        int page = firstPages[block];
        long free;
        for (int skip = earliest; (free = freeSeats(page, skip)) == 0; skip = Math.max(0, skip - SEATS)) {
            if (nextPages[page] == 0) {
                int fresh = newPage();
                nextPages[page] = fresh;
            }
            page = nextPages[page];
        }
        int seat = SEATS * page + Long.numberOfTrailingZeros(free);
        seats[bead] = seat;
        seated[seat] = bead;
        toggleAbove(seat, sliceX, sliceY, sliceZ);
    }

    /** Moves a bead from its place in an array of triples to another. */
    void move(int bead, double[] from, double x, double y, double z) {
        int at = 3 * bead;
        int oldX = alongX.sliceOf(from[at] - lean * from[at + 1]);
        int oldY = alongY.sliceOf(from[at + 1]);
        int oldZ = alongZ.sliceOf(from[at + 2]);
        int newX = alongX.sliceOf(x - lean * y);
        int newY = alongY.sliceOf(y);
        int newZ = alongZ.sliceOf(z);
        int seat = seats[bead];
        if (((oldX ^ newX) | (oldY ^ newY) | (oldZ ^ newZ)) >> sliceBits == 0) {
            int within = slices - 1;
            toggle(seat, 0, oldX & within, newX & within);
            toggle(seat, 1, oldY & within, newY & within);
            toggle(seat, 2, oldZ & within, newZ & within);
        } else {
            toggleAbove(seat, oldX, oldY, oldZ);
            if (occupied(seat / SEATS) == 0) {
                release(seat / SEATS, blockOf(oldX, oldY, oldZ));
            }
            add(bead, x, y, z, 0);
        }
    }

    /** A bead's seat counted through its block's pages. Seats set the order in which beads are found. */
    int seatInBlock(int bead, double x, double y, double z) {
        int page = firstPages[blockOf(alongX.sliceOf(x - lean * y), alongY.sliceOf(y), alongZ.sliceOf(z))];
        int before = 0;
        for (; page != seats[bead] / SEATS; page = nextPages[page]) {
            before += SEATS;
        }
        return before + seats[bead] % SEATS;
    }

    /** Adds to a list, once each, every bead whose reference may be within a radius of a point. Returns its size. */
    int candidates(double x, double y, double z, double radius, int[] found, int before) {
        double placeX = alongX.place(x - lean * y - leanReach * radius);
        double placeY = alongY.place(y - radius);
        double placeZ = alongZ.place(z - radius);
        int endX = alongX.end(placeX, 2 * leanReach * radius);
        int endY = alongY.end(placeY, 2 * radius);
        int endZ = alongZ.end(placeZ, 2 * radius);
        int startX = (int) placeX;
        int startY = (int) placeY;
        int startZ = (int) placeZ;
        if (firstPages.length == 1) {
            return gatherOnlyBlock(startX, endX, startY, endY, startZ, endZ, found, before);
        }
        int crossedX = ((endX - 1) >> sliceBits) - (startX >> sliceBits);
        int crossedY = ((endY - 1) >> sliceBits) - (startY >> sliceBits);
        int crossedZ = ((endZ - 1) >> sliceBits) - (startZ >> sliceBits);
        if ((crossedX | crossedY | crossedZ) > 1) {
            return gatherWide(startX, endX, startY, endY, startZ, endZ, found, before);
        }
        // One loop over the corners that lie in other blocks is mispredicted less often than three nested ones.
        int crossed = crossedX | crossedY << 1 | crossedZ << 2;
        int count = before;
        int corner = 0;
        do {
            int i = Math.max(startX, (endX - 1) & -slices & -(corner & 1));
            int j = Math.max(startY, (endY - 1) & -slices & -(corner >> 1 & 1));
            int k = Math.max(startZ, (endZ - 1) & -slices & -(corner >> 2));
            count = gatherBlock(i, endX, j, endY, k, endZ, found, count);
            corner = (corner - crossed) & crossed;
        } while (corner != 0);
        return count;
    }

    /** For {@link Prefetch}. */
    int seat(int bead) {
        return seats[bead];
    }

    /** Reads a bead's page: see {@link Prefetch}. */
    long readPage(int bead) {
        int page = seats[bead] / SEATS;
        long sum = 0;
        for (int at = 0; at < setsPerPage; at += LONGS_PER_LINE) {
            sum += sets[page * setsPerPage + at];
        }
        for (int at = 0; at < SEATS; at += 2 * LONGS_PER_LINE) {
            sum += seated[page * SEATS + at];
        }
        return sum;
    }

    private int gatherOnlyBlock(
            int startX, int endX, int startY, int endY, int startZ, int endZ, int[] found, int before) {
        int count = before;
        for (int page = firstPages[0]; page != 0; page = nextPages[page]) {
            int at = page * setsPerPage;
            long inside = around(at, startX, endX)
                    & around(at + slices + 1, startY, endY)
                    & around(at + 2 * (slices + 1), startZ, endZ);
            count = list(page, inside, found, count);
        }
        return count;
    }

    /** The seats between two slices, which may each be a lap further round the block. */
    private long around(int axis, int start, int end) {
        long lapped = -(long) (((start ^ end) >> sliceBits) & 1);
        return sets[axis + (start & (slices - 1))] ^ sets[axis + (end & (slices - 1))] ^ (sets[axis + slices] & lapped);
    }

    private int gatherWide(int startX, int endX, int startY, int endY, int startZ, int endZ, int[] found, int before) {
        int within = slices - 1;
        int count = before;
        for (int i = startX; i < endX; i = (i | within) + 1) {
            for (int j = startY; j < endY; j = (j | within) + 1) {
                for (int k = startZ; k < endZ; k = (k | within) + 1) {
                    count = gatherBlock(i, endX, j, endY, k, endZ, found, count);
                }
            }
        }
        return count;
    }

    /** From the slices i, j and k to the ends of the search or of their block. An empty block reads page 0. */
    private int gatherBlock(int i, int endX, int j, int endY, int k, int endZ, int[] found, int before) {
        long[] below = sets;
        int lowX = i & (slices - 1);
        int lowY = j & (slices - 1);
        int lowZ = k & (slices - 1);
        int highX = Math.min(slices, lowX + endX - i);
        int highY = Math.min(slices, lowY + endY - j);
        int highZ = Math.min(slices, lowZ + endZ - k);
        int row = (alongX.wrap(i >> sliceBits) * alongY.blocks() + alongY.wrap(j >> sliceBits)) * alongZ.blocks();
        int page = firstPages[row + alongZ.wrap(k >> sliceBits)];
        int count = before;
        do {
            int atX = page * setsPerPage;
            int atY = atX + slices + 1;
            int atZ = atY + slices + 1;
            long inside = (below[atX + highX] ^ below[atX + lowX])
                    & (below[atY + highY] ^ below[atY + lowY])
                    & (below[atZ + highZ] ^ below[atZ + lowZ]);
            count = list(page, inside, found, count);
            page = nextPages[page];
        } while (page != 0);
        return count;
    }

    /** Appends the beads in some seats of a page. It writes four at a time, so that the loop is mostly run once. */
    private int list(int page, long inside, int[] found, int count) {
        int[] beads = seated;
        int first = SEATS * page;
        long left = inside;
        int at = count;
        do {
            found[at] = beads[first + Long.numberOfTrailingZeros(left)];
            left &= left - 1;
            found[at + 1] = beads[first + Long.numberOfTrailingZeros(left)];
            left &= left - 1;
            found[at + 2] = beads[first + Long.numberOfTrailingZeros(left)];
            left &= left - 1;
            found[at + 3] = beads[first + Long.numberOfTrailingZeros(left)];
            left &= left - 1;
            at += OVERRUN;
        } while (left != 0);
        return count + Long.bitCount(inside);
    }

    private int blockOf(int sliceX, int sliceY, int sliceZ) {
        return ((sliceX >> sliceBits) * alongY.blocks() + (sliceY >> sliceBits)) * alongZ.blocks()
                + (sliceZ >> sliceBits);
    }

    private long freeSeats(int page, int skip) {
        return skip >= SEATS ? 0 : ~occupied(page) & -1L << skip;
    }

    private long occupied(int page) {
        return sets[page * setsPerPage + slices];
    }

    private void release(int page, int block) {
        if (firstPages[block] == page) {
            firstPages[block] = nextPages[page];
        } else {
            int before = firstPages[block];
            while (nextPages[before] != page) {
                before = nextPages[before];
            }
            nextPages[before] = nextPages[page];
        }
        nextPages[page] = sparePage;
        sparePage = page;
    }

    private int newPage() {
        if (sparePage != 0) {
            int page = sparePage;
            sparePage = nextPages[page];
            nextPages[page] = 0;
            return page;
        }
        if (++pages >= nextPages.length) {
            int capacity = pages + pages / 2 + 4;
            nextPages = Arrays.copyOf(nextPages, capacity);
            sets = Arrays.copyOf(sets, Math.multiplyExact(capacity, setsPerPage));
            seated = Arrays.copyOf(seated, Math.multiplyExact(capacity, SEATS) + 1);
        }
        return pages;
    }

    /** Puts a seat in all the sets above its slices, or takes it out of them. */
    private void toggleAbove(int seat, int sliceX, int sliceY, int sliceZ) {
        toggle(seat, 0, sliceX & (slices - 1), slices);
        toggle(seat, 1, sliceY & (slices - 1), slices);
        toggle(seat, 2, sliceZ & (slices - 1), slices);
    }

    private void toggle(int seat, int axis, int from, int to) {
        int at = seat / SEATS * setsPerPage + axis * (slices + 1);
        long bit = 1L << seat % SEATS;
        for (int k = at + Math.min(from, to), last = at + Math.max(from, to); k < last; k++) {
            sets[k + 1] ^= bit;
        }
    }
}
