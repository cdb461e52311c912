package wmcd.reference;

import java.util.Arrays;

/**
 * The pair mobility of the paper's wavelets with λmin = 0.7 and no upper cutoff, over the self mobility. It comes from
 * the closed form of the wavelet's transform, and shares no code with the engine.
 */
public final class PaperMobility {
    public static final double LAMBDA_MIN = 0.7;
    public static final double RADIUS = LAMBDA_MIN * (9.0 / 8 - Math.log(2));
    public static final double D0 = RADIUS * RADIUS / 6;

    private static final int NODES = 280;
    private static final double SPACING = 2 * LAMBDA_MIN / NODES;
    private static final double[] ALONG = new double[NODES + 1];
    private static final double[] ACROSS = new double[NODES + 1];
    private static final double DQ = 0.02;

    /** G(q) = ∫ p³φ̃² dp from q up, midway between multiples of DQ. It is the mobility of the wavenumber q/λmin. */
    private static final double[] TAIL = new double[7500];

    static {
        double tail = 0;
        for (int k = TAIL.length - 1; k >= 0; k--) {
            double q = (k + 0.5) * DQ;
            double slice = q * q * q * transform(q) * transform(q) * DQ;
            double weight = tail + slice / 2;
            TAIL[k] = weight;
            tail += slice;
            for (int node = 0; node <= NODES; node++) {
                double x = Math.max(1e-3, q * node * SPACING / LAMBDA_MIN);
                double j0 = Math.sin(x) / x;
                double j1OverX = (j0 - Math.cos(x)) / (x * x);
                ALONG[node] += weight * 3 * j1OverX;
                ACROSS[node] += weight * 1.5 * (j0 - j1OverX);
            }
        }
        for (int node = NODES; node >= 0; node--) {
            ALONG[node] /= ALONG[0];
            ACROSS[node] /= ACROSS[0];
        }
    }

    private PaperMobility() {}

    public static double along(double r) {
        return r < 2 * LAMBDA_MIN ? lookUp(ALONG, r) : 1.5 * RADIUS / r;
    }

    public static double across(double r) {
        return r < 2 * LAMBDA_MIN ? lookUp(ACROSS, r) : 0.75 * RADIUS / r;
    }

    /** The self mobility along each axis of a periodic box, as a direct sum over its modes. */
    public static double[] selfInBox(double... sides) {
        double largest = 40;
        int[] most = new int[3];
        Arrays.setAll(most, axis -> (int) (largest / LAMBDA_MIN * sides[axis] / (2 * Math.PI)));
        // In unbounded fluid the sum is V/(2π)³ times the integral of (2/3)·G/k² over all k.
        double unbounded = sides[0]
                * sides[1]
                * sides[2]
                / (3 * Math.PI * Math.PI)
                * Arrays.stream(TAIL).sum()
                * DQ
                / LAMBDA_MIN;
        double[] self = new double[3];
        for (int l = -most[0]; l <= most[0]; l++) {
            for (int m = -most[1]; m <= most[1]; m++) {
                for (int n = -most[2]; n <= most[2]; n++) {
                    double[] k = {2 * Math.PI * l / sides[0], 2 * Math.PI * m / sides[1], 2 * Math.PI * n / sides[2]};
                    double k2 = k[0] * k[0] + k[1] * k[1] + k[2] * k[2];
                    for (int axis = 0; axis < 3 && k2 > 0; axis++) {
                        double weight = TAIL[(int) (Math.sqrt(k2) * LAMBDA_MIN / DQ)];
                        self[axis] += weight / k2 * (1 - k[axis] * k[axis] / k2) / unbounded;
                    }
                }
            }
        }
        return self;
    }

    private static double lookUp(double[] table, double r) {
        int node = Math.min(NODES - 1, (int) (r / SPACING));
        return table[node] + (r / SPACING - node) * (table[node + 1] - table[node]);
    }

    private static double transform(double k) {
        if (k < 0.3) {
            return -2 * Math.PI / 45 * (1 - k * k / 14);
        }
        return 4 * Math.PI * (5 * k * Math.sin(k) - (k * k - 8) * Math.cos(k) - 8) / Math.pow(k, 6);
    }
}
