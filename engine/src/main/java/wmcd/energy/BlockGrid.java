package wmcd.energy;

import java.util.Arrays;
import wmcd.system.Box;

/**
 * Finds the beads whose anchors are in a cube. Space is cut into blocks, and each block, along each axis, into thin
 * slices. A block's beads sit in pages of 64 seats, and a page keeps for every slice the set of seats below it, as one
 * long. So six loads give the beads of a page that are in the cube, to within a slice.
 *
 * <p>The grid is a torus: unbounded space, or a box too large and empty to cover, is folded onto it, so a block may
 * also hold beads from far away. Under shear the blocks lean with the images.
 */
final class BlockGrid {
    private static final int SEATS = Long.SIZE;

    /** Bounds the memory that pages take where beads are sparse. */
    private static final int FEWEST_BEADS_PER_BLOCK = 8;

    /** From this many beads per cubic slice, blocks 32 slices wide would need many pages. */
    private static final double CROWDED = 0.003;

    private final int sliceBits;
    private final int slices;
    private final int setsPerPage;
    private final Axis alongX;
    private final Axis alongY;
    private final Axis alongZ;

    /** Pages are numbered from 1, so that 0 ends a block's chain of them. */
    private final int[] firstPages;

    private int[] nextPages = new int[0];
    private long[] sets = new long[0];
    private int[] seated = new int[0];
    private int pages;

    /** Each bead's page times 64, plus its seat there. */
    private final int[] seats;

    private double lean;
    private double leanReach = 1;

    BlockGrid(Box box, int beads, double slice) {
        boolean crowded = beads / box.volume() * slice * slice * slice > CROWDED;
        sliceBits = crowded ? 4 : beads <= SEATS ? 7 : 5;
        slices = 1 << sliceBits;
        setsPerPage = 3 * (slices + 1);
        double width = slices * slice;
        double mostBlocks = 8 + (double) beads / FEWEST_BEADS_PER_BLOCK;
        // A slender box that is full of beads needs all its layers, though they exceed the cube root.
        int limit =
                (int) (box.volume() < mostBlocks * width * width * width ? mostBlocks : StrictMath.cbrt(mostBlocks));
        alongX = Axis.covering(box.sides().x(), width, limit, slices);
        alongY = Axis.covering(box.sides().y(), width, limit, slices);
        alongZ = Axis.covering(box.sides().z(), width, limit, slices);
        firstPages = new int[alongX.blocks * alongY.blocks * alongZ.blocks];
        seats = new int[beads];
    }

    /** Empties the grid, and leans it to suit the box. */
    void clear(Box box) {
        Arrays.fill(firstPages, 0);
        Arrays.fill(nextPages, 0);
        Arrays.fill(sets, 0);
        pages = 0;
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

    /** Moves a bead from one place to another, each given as an array of triples. */
    void move(int bead, double[] from, double[] to) {
        int at = 3 * bead;
        int oldX = alongX.sliceOf(from[at] - lean * from[at + 1]);
        int oldY = alongY.sliceOf(from[at + 1]);
        int oldZ = alongZ.sliceOf(from[at + 2]);
        int newX = alongX.sliceOf(to[at] - lean * to[at + 1]);
        int newY = alongY.sliceOf(to[at + 1]);
        int newZ = alongZ.sliceOf(to[at + 2]);
        int seat = seats[bead];
        if (((oldX ^ newX) | (oldY ^ newY) | (oldZ ^ newZ)) >> sliceBits == 0) {
            int within = slices - 1;
            toggle(seat, 0, oldX & within, newX & within);
            toggle(seat, 1, oldY & within, newY & within);
            toggle(seat, 2, oldZ & within, newZ & within);
        } else {
            toggleAbove(seat, oldX, oldY, oldZ);
            add(bead, to[at], to[at + 1], to[at + 2], 0);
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

    /** Lists, once each, every bead whose anchor may be within a radius of a point, and returns how many. */
    int candidates(double x, double y, double z, double radius, int[] found) {
        double placeX = alongX.place(x - lean * y - leanReach * radius);
        double placeY = alongY.place(y - radius);
        double placeZ = alongZ.place(z - radius);
        int endX = alongX.end(placeX, 2 * leanReach * radius);
        int endY = alongY.end(placeY, 2 * radius);
        int endZ = alongZ.end(placeZ, 2 * radius);
        int within = slices - 1;
        int count = 0;
        for (int i = (int) placeX; i < endX; i = (i | within) + 1) {
            int plane = alongX.wrap(i >> sliceBits) * alongY.blocks;
            int lowX = i & within;
            int highX = Math.min(slices, lowX + endX - i);
            for (int j = (int) placeY; j < endY; j = (j | within) + 1) {
                int row = (plane + alongY.wrap(j >> sliceBits)) * alongZ.blocks;
                int lowY = j & within;
                int highY = Math.min(slices, lowY + endY - j);
                count = gatherRow(row, lowX, highX, lowY, highY, (int) placeZ, endZ, found, count);
            }
        }
        return count;
    }

    private int gatherRow(
            int row, int lowX, int highX, int lowY, int highY, int startZ, int endZ, int[] found, int before) {
        long[] below = sets;
        int[] beads = seated;
        int within = slices - 1;
        int count = before;
        for (int k = startZ; k < endZ; k = (k | within) + 1) {
            int lowZ = k & within;
            int highZ = Math.min(slices, lowZ + endZ - k);
            for (int page = firstPages[row + alongZ.wrap(k >> sliceBits)]; page != 0; page = nextPages[page]) {
                int atX = page * setsPerPage;
                int atY = atX + slices + 1;
                int atZ = atY + slices + 1;
                long inside = (below[atX + highX] ^ below[atX + lowX])
                        & (below[atY + highY] ^ below[atY + lowY])
                        & (below[atZ + highZ] ^ below[atZ + lowZ]);
                for (; inside != 0; inside &= inside - 1) {
                    found[count++] = beads[SEATS * page + Long.numberOfTrailingZeros(inside)];
                }
            }
        }
        return count;
    }

    private int blockOf(int sliceX, int sliceY, int sliceZ) {
        return ((sliceX >> sliceBits) * alongY.blocks + (sliceY >> sliceBits)) * alongZ.blocks + (sliceZ >> sliceBits);
    }

    private long freeSeats(int page, int skip) {
        return skip >= SEATS ? 0 : ~sets[page * setsPerPage + slices] & -1L << skip;
    }

    private int newPage() {
        if (++pages >= nextPages.length) {
            int capacity = pages + pages / 2 + 4;
            nextPages = Arrays.copyOf(nextPages, capacity);
            sets = Arrays.copyOf(sets, Math.multiplyExact(capacity, setsPerPage));
            seated = Arrays.copyOf(seated, Math.multiplyExact(capacity, SEATS));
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

    private record Axis(int blocks, int slices, double inversePeriod) {
        static Axis covering(double side, double width, int mostBlocks, int slicesPerBlock) {
            if (Double.isInfinite(side)) {
                return new Axis(mostBlocks, mostBlocks * slicesPerBlock, 1 / (mostBlocks * width));
            }
            double folds = Math.ceil(side / (mostBlocks * width));
            int blocks = (int) Math.ceil(side / folds / width);
            return new Axis(blocks, blocks * slicesPerBlock, folds / side);
        }

        /** A coordinate in slices, from 0 to their number. */
        double place(double coordinate) {
            double periods = coordinate * inversePeriod;
            return (periods - Math.floor(periods)) * slices;
        }

        int sliceOf(double coordinate) {
            int slice = (int) place(coordinate);
            return slice < slices ? slice : 0;
        }

        /** The slice after the last that a length reaches from a place, at most once round the torus. */
        int end(double from, double length) {
            return Math.min((int) from + slices - 1, (int) (from + length * inversePeriod * slices)) + 1;
        }

        int wrap(int block) {
            return block - (blocks & ((blocks - 1 - block) >> 31));
        }
    }
}
