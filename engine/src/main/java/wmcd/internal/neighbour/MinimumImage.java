package wmcd.internal.neighbour;

import wmcd.internal.math.Compare;
import wmcd.system.Box;

/** {@link Box#nearestImage} for the hot loop: a component at a time, with no division and no allocation. */
public final class MinimumImage {
    private final boolean periodic;
    private final double sideX;
    private final double sideY;
    private final double sideZ;
    private final double inverseX;
    private final double inverseY;
    private final double inverseZ;
    private final double slide;

    MinimumImage(Box box) {
        periodic = box.isPeriodic();
        sideX = box.sides().x();
        sideY = box.sides().y();
        sideZ = box.sides().z();
        inverseX = 1 / sideX;
        inverseY = 1 / sideY;
        inverseZ = 1 / sideZ;
        slide = box.slide();
    }

    /** The x component, which under shear depends on y too. */
    public double x(double dx, double dy) {
        if (!periodic) {
            return dx;
        }
        double x = slide == 0 ? dx : dx - slide * Math.rint(dy * inverseY);
        return x - sideX * Math.rint(x * inverseX);
    }

    public double y(double dy) {
        return periodic ? dy - sideY * Math.rint(dy * inverseY) : dy;
    }

    public double z(double dz) {
        return periodic ? dz - sideZ * Math.rint(dz * inverseZ) : dz;
    }

    public double distance2(double dx, double dy, double dz) {
        double x = x(dx, dy);
        double y = y(dy);
        double z = z(dz);
        return x * x + y * y + z * z;
    }

    /** From a point to a bead, whose position is in an array of triples. */
    public double distance2(double[] triples, int bead, double x, double y, double z) {
        double dz = triples[3 * bead + 2] - z;
        return distance2(triples[3 * bead] - x, triples[3 * bead + 1] - y, dz);
    }

    /**
     * Of a range of an array of beads, keeps those in a sphere. They are written from a place that is no later than the
     * range's start, and the place after them is returned.
     */
    public int keepWithin(
            double[] triples, double x, double y, double z, double radius, int[] beads, int from, int to, int place) {
        double radius2 = radius * radius;
        int kept = place;
        for (int k = from; k < to; k++) {
            int bead = beads[k];
            beads[kept] = bead;
            kept += Compare.below(distance2(triples, bead, x, y, z), radius2);
        }
        return kept;
    }
}
