package wmcd.observe;

import java.util.stream.IntStream;
import wmcd.system.Box;
import wmcd.system.Incidence;
import wmcd.system.Vec;

/** Finds the pairs of points within a distance, by their nearest images, through a grid of cells made for the call. */
final class NearPairs {
    private final int[] cells = new int[3];
    private final double[] widths = new double[3];

    /** Takes a pair, the separation from the second point to the first, and its length. */
    interface Visitor {
        void visit(int first, int second, Vec separation, double distance);
    }

    /** Unbounded space uses a periodic grid folded onto itself. Sheared images leave no order along x. */
    private NearPairs(Box box, int points, double reach) {
        int most = (int) StrictMath.cbrt(points) + 1;
        for (int axis = 0; axis < 3; axis++) {
            double side = box.isPeriodic() ? box.sides().getAt(axis) : most * reach;
            cells[axis] = axis == 0 && box.slide() != 0 ? 1 : (int) Math.max(1, Math.min(most, side / reach));
            widths[axis] = side / cells[axis];
        }
    }

    /** Visits each pair closer than {@code reach} once. The positions are x, y, z triples. */
    static void visit(double[] positions, Box box, double reach, Visitor visitor) {
        int points = positions.length / 3;
        NearPairs grid = new NearPairs(box, points, reach);
        int[] cellOf = IntStream.range(0, points)
                .map(point -> grid.cellOf(Vec.at(positions, point)))
                .toArray();
        Incidence contents = new Incidence(grid.cells[0] * grid.cells[1] * grid.cells[2], cellOf, 1);
        for (int cell = 0; cell < contents.keys(); cell++) {
            if (contents.count(cell) == 0) {
                continue;
            }
            for (int other : grid.around(cell)) {
                for (int i = 0; i < contents.count(cell); i++) {
                    int first = contents.row(cell, i);
                    for (int j = 0; j < contents.count(other) && contents.row(other, j) < first; j++) {
                        int second = contents.row(other, j);
                        Vec separation =
                                box.nearestImage(Vec.at(positions, first).minus(Vec.at(positions, second)));
                        if (separation.norm2() < reach * reach) {
                            visitor.visit(first, second, separation, separation.norm());
                        }
                    }
                }
            }
        }
    }

    private int cellOf(Vec position) {
        return cell((long) Math.floor(position.x() / widths[0]), (long) Math.floor(position.y() / widths[1]), (long)
                Math.floor(position.z() / widths[2]));
    }

    /** A cell and its neighbours, each once. */
    private int[] around(int cell) {
        int x = cell % cells[0];
        int y = cell / cells[0] % cells[1];
        int z = cell / cells[0] / cells[1];
        return IntStream.range(0, 27)
                .map(n -> cell(x + n % 3 - 1L, y + n / 3 % 3 - 1L, z + n / 9 - 1L))
                .distinct()
                .toArray();
    }

    private int cell(long x, long y, long z) {
        return Math.floorMod(x, cells[0])
                + cells[0] * (Math.floorMod(y, cells[1]) + cells[1] * Math.floorMod(z, cells[2]));
    }
}
