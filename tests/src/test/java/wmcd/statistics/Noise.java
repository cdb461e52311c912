package wmcd.statistics;

import java.util.SplittableRandom;

/** Stationary series of mean 1, with known correlation times. */
public final class Noise {
    private Noise() {}

    /** 1 plus an equal share of unit variance for each exponential correlation time, in samples. */
    public static Series gaussian(long seed, int samples, double... times) {
        return series(seed, samples, false, times);
    }

    /** The square of such noise, which is as skewed as a chain's size. */
    public static Series squared(long seed, int samples, double... times) {
        return series(seed, samples, true, times);
    }

    private static Series series(long seed, int samples, boolean squared, double[] times) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] parts = new double[times.length];
        double[] memories = new double[times.length];
        Series series = new Series();
        for (int k = 0; k < times.length; k++) {
            parts[k] = random.nextGaussian();
            memories[k] = Math.exp(-1 / times[k]);
        }
        for (int sample = 0; sample < samples; sample++) {
            double sum = 0;
            for (int k = 0; k < times.length; k++) {
                parts[k] = memories[k] * parts[k] + Math.sqrt(1 - memories[k] * memories[k]) * random.nextGaussian();
                sum += parts[k] / Math.sqrt(times.length);
            }
            series.add(squared ? sum * sum : 1 + sum);
        }
        return series;
    }
}
