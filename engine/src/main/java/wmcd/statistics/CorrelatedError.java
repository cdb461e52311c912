package wmcd.statistics;

import java.util.Arrays;

/**
 * The standard error of the mean of correlated numbers, from the sum of their autocovariances. The sum ends where a
 * pair of neighbouring terms is first not positive (Geyer's rule).
 *
 * @param settled whether the numbers span enough correlation times for the error to be trusted
 */
record CorrelatedError(double size, boolean settled) {
    /** The fewest independent samples that give a settled error. */
    private static final double ENOUGH = 40;

    static CorrelatedError of(double[] values) {
        int n = values.length;
        double mean = Arrays.stream(values).average().orElseThrow();
        double[] deviations = Arrays.stream(values).map(value -> value - mean).toArray();
        double variance = covariance(deviations, 0);
        if (variance == 0) {
            return new CorrelatedError(0, true);
        }
        double sum = variance;
        int window = 0;
        while (window + 2 <= n / 4) {
            double pair = covariance(deviations, window + 1) + covariance(deviations, window + 2);
            if (pair <= 0) {
                break;
            }
            sum += 2 * pair;
            window += 2;
        }
        // Subtracting the sample's own mean lowers each of the terms by the variance of that mean.
        double squared = sum / (n - 2 * window - 1);
        return new CorrelatedError(Math.sqrt(squared), variance / squared >= ENOUGH);
    }

    private static double covariance(double[] deviations, int lag) {
        double sum = 0;
        for (int k = lag; k < deviations.length; k++) {
            sum += deviations[k] * deviations[k - lag];
        }
        return sum / deviations.length;
    }
}
