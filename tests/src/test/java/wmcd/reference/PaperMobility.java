package wmcd.reference;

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

    static {
        // Each wavenumber q/λmin has the mobility G(q) = ∫ p³φ̃² dp from q up, transverse to it.
        double dq = 0.02;
        double tail = 0;
        for (double q = 150 - dq / 2; q > 0; q -= dq) {
            double slice = q * q * q * transform(q) * transform(q) * dq;
            double weight = tail + slice / 2;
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
