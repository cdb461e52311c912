package wmcd.observe;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.util.FastMath;
import wmcd.observe.Lagged.AtLag;
import wmcd.statistics.Estimate;
import wmcd.statistics.Results;
import wmcd.statistics.Scalar;
import wmcd.statistics.Series;

/**
 * The normalised autocorrelation of each of several signals, and the time at which it falls to 1/e. A reading holds
 * the signals one after another, all of one length.
 *
 * @param columns the curve's column for each signal
 * @param times the scalar for each signal's relaxation time
 */
record Autocorrelation(String name, List<String> columns, List<String> times) implements Lagged.Comparison {
    private static final double THRESHOLD = 1 / Math.E;

    /** A correlation below this says too little about when it crossed the threshold. */
    private static final double FAINTEST = 0.05;

    /**
     * For each signal, the product of the two readings and their mean square. Normalising by the same pairs, and not
     * by all samples, cancels most of the noise at short lags.
     */
    @Override
    public double[] compare(double[] earlier, double[] later, State state) {
        int length = later.length / columns.size();
        double[] sums = new double[2 * columns.size()];
        for (int signal = 0; signal < columns.size(); signal++) {
            for (int k = signal * length; k < (signal + 1) * length; k++) {
                sums[2 * signal] += earlier[k] * later[k];
                sums[2 * signal + 1] += (earlier[k] * earlier[k] + later[k] * later[k]) / 2;
            }
        }
        return sums;
    }

    /** A signal's mean sum of squares. */
    static Estimate power(List<AtLag> lags, int signal) {
        return lags.get(0).series().mean(2 * signal + 1);
    }

    @Override
    public Results results(List<AtLag> lags, double clockError) {
        LagCurve curve = new LagCurve(lags, clockError);
        Results relaxation = Results.NONE;
        for (int k = 0; k < columns.size(); k++) {
            int signal = k;
            if (lags.stream().anyMatch(lag -> lag.series().average(2 * signal + 1) == 0)) {
                return Results.NONE.withWarning(
                        name + ": " + columns.get(k) + " stayed at zero, so it has no normalised correlation");
            }
            curve.with(columns.get(k), Units.NONE, 1, lag -> correlation(lag.series(), signal));
            relaxation = relaxation.plus(relaxationTime(lags, signal, clockError));
        }
        return curve.results(name).plus(relaxation);
    }

    private static Estimate correlation(Series series, int signal) {
        return series.ratio(2 * signal, 2 * signal + 1);
    }

    private Results relaxationTime(List<AtLag> lags, int signal, double clockError) {
        List<Point> points = new ArrayList<>(List.of(new Point(0, new Estimate(1, 0, true))));
        for (AtLag lag : lags) {
            Estimate correlation = correlation(lag.series(), signal);
            points.add(new Point(lag.time(), correlation));
            if (correlation.value() < FAINTEST) {
                return absent(signal, "falls too fast to follow: measure it more often, or for longer");
            }
            if (correlation.value() < THRESHOLD) {
                Scalar time = Clock.scalar(times.get(signal), Units.TIME, crossing(points), clockError);
                return Results.of(List.of(time), List.of());
            }
        }
        return absent(signal, "does not fall to 1/e within the longest lag: run the stage longer");
    }

    /** Interpolates the logarithm between the last two points. Their errors are all but fully correlated. */
    private static Estimate crossing(List<Point> points) {
        Point after = points.get(points.size() - 1);
        Point before = points.get(points.size() - 2);
        double share = (before.log() + 1) / (before.log() - after.log());
        double logError = (1 - share) * before.logError() + share * after.logError();
        // Neighbouring lags are too close to give a steady slope.
        Point earlier = points.get(Math.max(0, points.size() - 4));
        double rate = (earlier.log() - after.log()) / (after.time() - earlier.time());
        double time = before.time() + share * (after.time() - before.time());
        return new Estimate(time, logError / rate, after.correlation().settled());
    }

    private Results absent(int signal, String why) {
        return Results.NONE.withWarning(times.get(signal) + ": there is no result, since the correlation " + why);
    }

    private record Point(double time, Estimate correlation) {
        double log() {
            return FastMath.log(correlation.value());
        }

        double logError() {
            return correlation.error() / correlation.value();
        }
    }
}
