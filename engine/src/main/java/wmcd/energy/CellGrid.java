package wmcd.energy;

import wmcd.system.Box;

/**
 * Cells over the beads' anchors. The grid is a torus: unbounded space, or a box too large and empty to cover, is
 * folded onto it, so a cell may also hold beads from far away. Under shear the cells lean with the images.
 */
final class CellGrid {
    /** Visiting a cell costs about as much as testing this many beads. */
    private static final int BEADS_PER_VISIT = 4;

    private static final int FEWEST_BEADS = 48;
    private static final int MOST_CELLS_PER_BEAD = 2;

    private final int beads;
    private final Axis alongX;
    private final Axis alongY;
    private final Axis alongZ;
    private final IntLists cells;
    private double lean;
    private double leanReach = 1;

    CellGrid(Box box, int beads, double cellSide) {
        this.beads = beads;
        int mostLayers = (int) StrictMath.cbrt(512 + (double) MOST_CELLS_PER_BEAD * beads);
        double cellCount = box.volume() / (cellSide * cellSide * cellSide);
        // A slender box that is full of beads needs all its layers, though they exceed the cube root.
        int limit = cellCount < (double) MOST_CELLS_PER_BEAD * beads ? beads : mostLayers;
        alongX = Axis.covering(box.sides().x(), cellSide, limit);
        alongY = Axis.covering(box.sides().y(), cellSide, limit);
        alongZ = Axis.covering(box.sides().z(), cellSide, limit);
        int count = alongX.layers * alongY.layers * alongZ.layers;
        cells = new IntLists(count, count < beads ? 7 : 0);
    }

    /** Empties the grid, and leans it to suit the box. */
    void clear(Box box) {
        cells.clear();
        lean = box.slide() / box.sides().y();
        leanReach = Math.sqrt(1 + lean * lean);
    }

    int cellOf(double x, double y, double z) {
        return (alongX.layerOf(x - lean * y) * alongY.layers + alongY.layerOf(y)) * alongZ.layers + alongZ.layerOf(z);
    }

    void add(int cell, int bead) {
        cells.insert(cell, bead);
    }

    void remove(int cell, int bead) {
        cells.remove(cell, bead);
    }

    /**
     * Lists, once each, every bead whose anchor may be within a radius of a point.
     *
     * @return how many, or −1 where testing all the beads is cheaper
     */
    int candidates(double x, double y, double z, double radius, int[] found) {
        if (beads < FEWEST_BEADS) {
            return -1;
        }
        double fromX = alongX.place(x - lean * y - leanReach * radius);
        double fromY = alongY.place(y - radius);
        double fromZ = alongZ.place(z - radius);
        int spanX = alongX.span(fromX, 2 * leanReach * radius);
        int spanY = alongY.span(fromY, 2 * radius);
        int spanZ = alongZ.span(fromZ, 2 * radius);
        if ((long) spanX * spanY * spanZ * BEADS_PER_VISIT > beads) {
            return -1;
        }
        int[] pool = cells.pool();
        int count = 0;
        for (int i = 0; i < spanX; i++) {
            int plane = alongX.wrap((int) fromX + i) * alongY.layers;
            for (int j = 0; j < spanY; j++) {
                int row = (plane + alongY.wrap((int) fromY + j)) * alongZ.layers;
                for (int k = 0; k < spanZ; k++) {
                    int cell = row + alongZ.wrap((int) fromZ + k);
                    int start = cells.start(cell);
                    int size = cells.size(cell);
                    // Copying a fixed number, and then dropping the surplus, spares an unpredictable branch.
                    int copied = 0;
                    do {
                        found[count + copied] = pool[start + copied];
                        found[count + copied + 1] = pool[start + copied + 1];
                        found[count + copied + 2] = pool[start + copied + 2];
                        found[count + copied + 3] = pool[start + copied + 3];
                        copied += IntLists.READ_AHEAD;
                    } while (copied < size);
                    count += size;
                }
            }
        }
        return count;
    }

    private record Axis(int layers, double inversePeriod) {
        static Axis covering(double side, double cellSide, int mostLayers) {
            if (Double.isInfinite(side)) {
                return new Axis(mostLayers, 1 / (mostLayers * cellSide));
            }
            double folds = Math.ceil(side / (mostLayers * cellSide));
            return new Axis(Math.max(1, (int) (side / folds / cellSide)), folds / side);
        }

        /** A coordinate in layers, from 0 to their number. */
        double place(double coordinate) {
            double periods = coordinate * inversePeriod;
            return (periods - Math.floor(periods)) * layers;
        }

        int layerOf(double coordinate) {
            return wrap((int) place(coordinate));
        }

        int span(double from, double length) {
            return Math.min(layers, (int) (from + length * inversePeriod * layers) - (int) from + 1);
        }

        int wrap(int layer) {
            return layer - (layers & ((layers - 1 - layer) >> 31));
        }
    }
}
