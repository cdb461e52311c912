package wmcd.move;

/**
 * Wavelet radii in one band, with density ∝ λ⁻⁴(1 − w(λmin/λ)²). A table of quantiles spares a cube root per move; for
 * bands up to an octave wide it is good to 1e-5.
 */
final class RadiusDistribution {
    private static final int STEPS = 256;

    private final double[] quantiles = new double[STEPS + 1];
    private final double weight;
    private final double share;

    RadiusDistribution(double lambdaMin, double weight, double low, double high) {
        this.weight = weight;
        double x = lambdaMin / low;
        double top = beyond(x);
        share = top - beyond(lambdaMin / high);
        for (int k = 0; k <= STEPS; k++) {
            // Newton's method, from the quantile before.
            for (int iteration = 0; iteration < 4; iteration++) {
                x -= (beyond(x) - top + share * k / STEPS) / (3 * x * x * (1 - weight * x * x));
            }
            quantiles[k] = Math.min(high, lambdaMin / x);
        }
    }

    /** The band's rate over Γ. */
    double share() {
        return share;
    }

    double quantile(double probability) {
        double place = probability * STEPS;
        int k = (int) place;
        return quantiles[k] + (place - k) * (quantiles[k + 1] - quantiles[k]);
    }

    /** The rate, over Γ, of all radii beyond λmin/x. */
    private double beyond(double x) {
        return x * x * x * (1 - 0.6 * weight * x * x);
    }
}
