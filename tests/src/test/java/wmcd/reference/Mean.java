package wmcd.reference;

import java.util.Locale;

/** The mean of a series, with a standard error from 64 to 128 equal blocks of it, independent of the engine's. */
public final class Mean {
    private final double[] blocks = new double[128];
    private long blockLength = 1;
    private long count;

    public void add(double value) {
        if (count == blockLength * blocks.length) {
            for (int k = 0; k < blocks.length; k++) {
                blocks[k] = 2 * k < blocks.length ? blocks[2 * k] + blocks[2 * k + 1] : 0;
            }
            blockLength *= 2;
        }
        blocks[(int) (count++ / blockLength)] += value;
    }

    public double value() {
        double sum = 0;
        for (double block : blocks) {
            sum += block;
        }
        return sum / count;
    }

    public double error() {
        long full = count / blockLength;
        double mean = value();
        double scatter = 0;
        for (int k = 0; k < full; k++) {
            double deviation = blocks[k] / blockLength - mean;
            scatter += deviation * deviation;
        }
        return Math.sqrt(scatter / (full - 1) * blockLength / count);
    }

    /** Whether it is within four standard errors of a value, and those are within a share of the value. */
    public boolean agrees(double expected, double resolution) {
        return agrees(expected, resolution, 0);
    }

    /** The same, where the comparison has a relative standard error of its own, such as the clock's. */
    public boolean agrees(double expected, double resolution, double otherError) {
        double tolerance = 4 * Math.hypot(error(), otherError * expected);
        return Math.abs(value() - expected) <= tolerance && tolerance <= resolution * Math.abs(expected);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.5f ± %.5f", value(), error());
    }
}
