package wmcd.statistics;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rows of numbers that arrive at equal intervals, and their means with errors that allow for correlation in time. It
 * keeps sums over a bounded number of blocks, which double in length whenever they run out.
 */
public final class Series {
    private static final int VERSION = 1;
    private static final int MOST_BLOCKS = 256;

    /** Sums are of differences from the first row, so that a constant has no error and a large offset costs none. */
    private double[] first = new double[0];

    private final List<double[]> blocks = new ArrayList<>();
    private long blockLength = 1;
    private long count;

    public void add(double... row) {
        if (count == 0) {
            first = row.clone();
        }
        if (count == MOST_BLOCKS * blockLength) {
            joinPairs();
        }
        if (count++ % blockLength == 0) {
            blocks.add(new double[first.length]);
        }
        double[] sums = blocks.get(blocks.size() - 1);
        for (int k = 0; k < sums.length; k++) {
            sums[k] += row[k] - first[k];
        }
    }

    public long count() {
        return count;
    }

    /** How many numbers a row has; 0 before the first. */
    public int width() {
        return first.length;
    }

    /** The mean of one number of the rows, with no error. */
    public double average(int component) {
        double sum = 0;
        for (double[] sums : blocks) {
            sum += sums[component];
        }
        return first[component] + sum / count;
    }

    /** The mean of one number of the rows. This and all other errors need two rows. */
    public Estimate mean(int component) {
        return derived(average(component), new int[] {component}, new double[] {1});
    }

    public List<Estimate> means() {
        return IntStream.range(0, width()).mapToObj(this::mean).toList();
    }

    /** The ratio of two means, of which the second is not zero. */
    public Estimate ratio(int numerator, int denominator) {
        double below = average(denominator);
        double ratio = average(numerator) / below;
        return derived(ratio, new int[] {numerator, denominator}, new double[] {1 / below, -ratio / below});
    }

    /** Any smooth function of some of the means, given its value and its slope in each of them. */
    private Estimate derived(double value, int[] components, double[] slopes) {
        double[] means = new double[(int) (count / blockLength)];
        for (int block = 0; block < means.length; block++) {
            for (int k = 0; k < components.length; k++) {
                means[block] += slopes[k] * blocks.get(block)[components[k]] / blockLength;
            }
        }
        CorrelatedError error = CorrelatedError.of(means);
        double share = (double) (means.length * blockLength) / count;
        return new Estimate(value, error.size() * Math.sqrt(share), error.settled());
    }

    public void save(DataOutput out) throws IOException {
        out.writeByte(VERSION);
        out.writeLong(count);
        out.writeLong(blockLength);
        Stored.write(out, first);
        out.writeInt(blocks.size());
        for (double[] sums : blocks) {
            Stored.write(out, sums);
        }
    }

    public void restore(DataInput in) throws IOException {
        Stored.expectVersion(in, VERSION);
        count = in.readLong();
        blockLength = in.readLong();
        first = Stored.readDoubles(in);
        blocks.clear();
        for (int left = Stored.readCount(in, MOST_BLOCKS); left > 0; left--) {
            blocks.add(Stored.readDoubles(in));
        }
    }

    private void joinPairs() {
        for (int block = 0; block < MOST_BLOCKS / 2; block++) {
            double[] sums = blocks.get(2 * block);
            double[] next = blocks.get(2 * block + 1);
            for (int k = 0; k < sums.length; k++) {
                sums[k] += next[k];
            }
            blocks.set(block, sums);
        }
        blocks.subList(MOST_BLOCKS / 2, MOST_BLOCKS).clear();
        blockLength *= 2;
    }
}
