package wmcd.sampler;

import wmcd.internal.math.Exponential;
import wmcd.system.RandomStream;

/** Smart Monte Carlo (Rossky, Doll and Friedman): a Brownian step along the move, with a Hastings test. */
final class Smart implements GuidedSampler {
    /** Keeps a bead that starts in a steep place from overshooting for ever. */
    private static final double LARGEST_DRIFT = 3;

    @Override
    public String name() {
        return "smart";
    }

    @Override
    public double drawNoise(RandomStream random) {
        return random.gaussian();
    }

    @Override
    public double step(double slope, double noise) {
        return drift(slope) + noise;
    }

    @Override
    public double chance(double slope, double step, double change, double slopeAfter) {
        double noise = step - drift(slope);
        double noiseBack = step + drift(slopeAfter);
        return Exponential.of((noise * noise - noiseBack * noiseBack) / 2 - change);
    }

    /** The mean of t² is known to be 1 + drift², so only what rejection takes from it carries noise. */
    @Override
    public double progress(double slope, double step, double chance) {
        return 1 + drift(slope) * drift(slope) - step * step * (1 - chance);
    }

    @Override
    public double usualStep() {
        return 2;
    }

    @Override
    public double meanStep(double slope) {
        return Math.min(slope / 2, LARGEST_DRIFT);
    }

    @Override
    public double meanSquareStep(double slope) {
        return 1 + meanStep(slope) * meanStep(slope);
    }

    @Override
    public double trustedAcceptance() {
        return 0.88;
    }

    private static double drift(double slope) {
        double drift = -slope / 2;
        return Math.abs(drift) <= LARGEST_DRIFT ? drift : Math.copySign(LARGEST_DRIFT, drift);
    }
}
