package wmcd.fluid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.special.Erf;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import wmcd.system.Box;
import wmcd.system.Vec;

/**
 * Sums of 1/r over a box's periodic images. The part erfc(αr)/r is left to the caller, and ends within half a side;
 * the smooth part erf(αr)/r is summed over wavevectors.
 */
final class EwaldSum {
    /** Both parts are cut where their Gaussians have fallen to exp(−CUT²). */
    private static final double CUT = 3.6;

    private static final double ROOT_PI = Math.sqrt(Math.PI);
    private static final UnivariateFunction ERF_OVER_X = erfOverX();

    private final Box box;
    private final double alpha;

    /** One of each opposite pair of wavevectors, in rows that rise by one period along z. */
    private final List<Row> rows = new ArrayList<>();

    private final int modes;
    private final double loneBead;

    EwaldSum(Box box) {
        this.box = box;
        alpha = 2 * CUT / box.shortestSide();
        double widest = 2 * alpha * CUT;
        Vec periods = box.sides().multiply(widest / (2 * Math.PI));
        int count = 0;
        for (int l = 0; l <= periods.x(); l++) {
            int middle = (int) Math.rint(l * box.slide() / box.sides().x());
            for (int m = l == 0 ? 0 : middle - (int) periods.y() - 1; m <= middle + periods.y() + 1; m++) {
                double room = widest * widest - box.wavevector(l, m, 0).norm2();
                int last = (int) (Math.sqrt(Math.max(room, 0)) / widest * periods.z());
                int first = l == 0 && m == 0 ? 1 : -last;
                if (room > 0) {
                    rows.add(row(box.wavevector(l, m, first), last - first + 1));
                    count += last - first + 1;
                }
            }
        }
        modes = count;
        loneBead = sumOverModes(new double[3]);
    }

    /** erf(αr)/r. */
    double smoothed(double r) {
        return alpha * r < CUT ? alpha * ERF_OVER_X.value(alpha * r) : 1 / r;
    }

    /** The smooth part over all ordered pairs of beads and all images, but for each bead with itself. */
    double smoothPart(double[] positions) {
        int beads = positions.length / 3;
        double background = Math.PI / (alpha * alpha * box.volume());
        return (beads == 1 ? loneBead : sumOverModes(positions)) - beads * (smoothed(0) + beads * background);
    }

    /** What a bead's own images add to its mobility along each axis, by Hasimoto's splitting of Oseen's tensor. */
    Vec selfMobility(double radius, boolean rotnePrager) {
        double size2 = rotnePrager ? radius * radius / 3 : 0;
        // The nearest image is a whole side away, so a softer split will do, and its wavevectors converge further.
        double soft = 0.7 * alpha;
        Vec sum = Vec.ZERO;
        for (Row row : rows) {
            for (int n = 0; n < row.weights().length; n++) {
                Vec k = row.first().plus(box.wavevector(0, 0, n));
                double k2 = k.norm2();
                double u = k2 / (4 * soft * soft);
                double weight = (1 - size2 * k2) * (1 + u) * FastMath.exp(-u) / (k2 * k2);
                sum = sum.plus(new Vec(k2 - k.x() * k.x(), k2 - k.y() * k.y(), k2 - k.z() * k.z()).multiply(weight));
            }
        }
        double own = soft * (3 - 10 * size2 * soft * soft) / ROOT_PI;
        return sum.multiply(12 * Math.PI / box.volume())
                .minus(new Vec(own, own, own))
                .multiply(radius);
    }

    private double sumOverModes(double[] positions) {
        double[] real = new double[modes];
        double[] imaginary = new double[modes];
        for (int bead = 0; bead < positions.length / 3; bead++) {
            Vec r = Vec.at(positions, bead);
            SinCos step = FastMath.sinCos(box.wavevector(0, 0, 1).dot(r));
            int mode = 0;
            for (Row row : rows) {
                SinCos start = FastMath.sinCos(row.first().dot(r));
                double cos = start.cos();
                double sin = start.sin();
                for (double weight : row.weights()) {
                    real[mode] += weight * cos;
                    imaginary[mode++] += weight * sin;
                    double turned = cos * step.cos() - sin * step.sin();
                    sin = sin * step.cos() + cos * step.sin();
                    cos = turned;
                }
            }
        }
        double sum = 0;
        for (int mode = 0; mode < modes; mode++) {
            sum += real[mode] * real[mode] + imaginary[mode] * imaginary[mode];
        }
        return sum;
    }

    private Row row(Vec first, int length) {
        double[] weights = new double[length];
        for (int n = 0; n < length; n++) {
            double k2 = first.plus(box.wavevector(0, 0, n)).norm2();
            weights[n] = Math.sqrt(8 * Math.PI / box.volume() * FastMath.exp(-k2 / (4 * alpha * alpha)) / k2);
        }
        return new Row(first, weights);
    }

    /** Tabulated past both ends of its use, where a natural spline is poor. */
    private static UnivariateFunction erfOverX() {
        double[] x = IntStream.rangeClosed(-32, 160).mapToDouble(k -> k / 32.0).toArray();
        double[] y = IntStream.range(0, x.length)
                .mapToDouble(k -> x[k] == 0 ? 2 / ROOT_PI : Erf.erf(x[k]) / x[k])
                .toArray();
        return new SplineInterpolator().interpolate(x, y);
    }

    /** The weights are the square roots of each mode's share of the sum. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Row(Vec first, double[] weights) {}
}
