package wmcd.sampler;

import wmcd.internal.math.Exponential;
import wmcd.system.RandomStream;

/**
 * Barker's proposal (Livingstone and Zanella): a step of fixed size, more often downhill, with a Hastings test.
 *
 * <p>That test rejects moves along stiff directions, and no others, which no rate can make up for. So the acceptance
 * may have a ceiling h: for a Hastings ratio r it is then at most h(1 + r)/2. That keeps detailed balance, and its mean
 * is h in every direction. Only the few moves whose r is far from 1 fall short of it.
 */
public final class Barker implements GuidedSampler {
    private final double ceiling;

    /** @param ceiling the acceptance of a move that feels no force, up to 1 */
    public Barker(double ceiling) {
        this.ceiling = ceiling;
    }

    @Override
    public String name() {
        return "barker";
    }

    @Override
    public double drawNoise(RandomStream random) {
        return random.uniform();
    }

    @Override
    public double step(double slope, double uniform) {
        return Math.copySign(1, 1 - uniform * (1 + Exponential.of(slope)));
    }

    @Override
    public double chance(double slope, double step, double change, double slopeAfter) {
        double ratio = hastingsRatio(slope, step, change, slopeAfter);
        return Math.min(ratio, ceiling / 2 * (1 + ratio));
    }

    @Override
    public double progress(double slope, double step, double chance) {
        return chance / ceiling;
    }

    @Override
    public double freeProgress() {
        return ceiling;
    }

    @Override
    public double evenProgress(double slope, double step, double change, double slopeAfter) {
        return ceiling == 1 ? 1 : (1 + hastingsRatio(slope, step, change, slopeAfter)) / 2;
    }

    @Override
    public double meanStep(double slope) {
        return 1 - 2 / (1 + Exponential.of(slope));
    }

    @Override
    public double trustedAcceptance() {
        return 0.85 * ceiling;
    }

    private static double hastingsRatio(double slope, double step, double change, double slopeAfter) {
        return Exponential.of(-change) * (1 + Exponential.of(step * slope)) / (1 + Exponential.of(-step * slopeAfter));
    }
}
