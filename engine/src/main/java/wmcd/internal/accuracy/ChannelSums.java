package wmcd.internal.accuracy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/** Every {@link Sum} of one channel of moves, for each kind of bead, over some stretch of time. */
@SuppressWarnings("EnumOrdinal") // One flat array, so that auditing a move allocates nothing.
final class ChannelSums {
    private static final int WIDTH = Sum.ALL.length;

    private final double[] sums;

    /** The draws that were audited, and what they cost in moves of one bead. */
    double draws;

    double cost;

    /** Whether some of its moves strain the beads far more than others. */
    final boolean variedStrain;

    private ChannelSums(int kinds, boolean variedStrain) {
        this.variedStrain = variedStrain;
        sums = new double[kinds * WIDTH];
    }

    double get(int kind, Sum sum) {
        return sums[kind * WIDTH + sum.ordinal()];
    }

    void add(int kind, Sum sum, double value) {
        sums[kind * WIDTH + sum.ordinal()] += value;
    }

    /** Adds a move that gives a mode this much mobility, and stands for so many moves as asked for and as realised. */
    void add(int kind, Mode mode, double mobility, double nominal, double realised, double loss) {
        add(kind, mode.nominal, nominal * mobility);
        add(kind, mode.realised, realised * mobility);
        add(kind, mode.loss, nominal * mobility * loss);
    }

    void add(ChannelSums other) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] += other.sums[k];
        }
        draws += other.draws;
        cost += other.cost;
    }

    /** Lets all that has been summed so far count for less, beside what is added later. */
    void fade(double factor) {
        for (int kind = 0; kind < sums.length / WIDTH; kind++) {
            fade(kind, factor);
        }
        draws *= factor;
        cost *= factor;
    }

    void fade(int kind, double factor) {
        for (Sum sum : Sum.ALL) {
            sums[kind * WIDTH + sum.ordinal()] *= sum.isSquare() ? factor * factor : factor;
        }
    }

    /** A sum per τ. */
    double rate(int kind, Sum sum) {
        return MoveMeans.ratio(get(kind, sum), get(kind, Sum.TIME));
    }

    void setTime(int kind, double time) {
        sums[kind * WIDTH + Sum.TIME.ordinal()] = time;
    }

    /** Makes it as if only a fraction of the moves had been audited, so that their means are known less well. */
    void thin(double fraction) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] *= fraction;
        }
        draws *= fraction;
        cost *= fraction;
    }

    /** Predicts a kind's sums for moves whose errors are larger by a factor. */
    void scaleErrors(int kind, double factor) {
        for (Sum sum : Sum.ALL) {
            sums[kind * WIDTH + sum.ordinal()] *= sum.order == 0 ? 1 : sum.order == 1 ? factor : factor * factor;
        }
    }

    void clear() {
        thin(0);
    }

    void save(DataOutput out) throws IOException {
        out.writeDouble(draws);
        out.writeDouble(cost);
        Doubles.write(out, sums);
    }

    void restore(DataInput in) throws IOException {
        draws = Doubles.read(in);
        cost = Doubles.read(in);
        Doubles.read(in, sums);
    }

    static ChannelSums[] forChannels(boolean[] variedStrain, int kinds) {
        ChannelSums[] all = new ChannelSums[variedStrain.length];
        Arrays.setAll(all, channel -> new ChannelSums(kinds, variedStrain[channel]));
        return all;
    }
}
