package wmcd.internal.accuracy;

import java.util.Arrays;
import wmcd.internal.accuracy.ErrorModel.Cause;

/** Reads from the sums of a stage's moves what limits their size for each kind of bead. */
final class Limits {
    /** A measured mismatch is only of three modes, and other results may be a little further off. */
    private static final double MEASURED_MARGIN = 1.25;

    private static final double LARGEST_UNDERSTATEMENT = 2;

    private final ErrorModel model;
    private final ChannelSums[] channels;

    /** @param channels live sums */
    Limits(ErrorModel model, ChannelSums[] channels) {
        this.model = model;
        this.channels = channels;
    }

    /** The error that is expected from one cause. */
    double error(Cause cause, int kind) {
        return Arrays.stream(MoveMeans.of(channels, kind))
                .mapToDouble(channel -> channel.share() * model.of(cause, kind, channel, 0))
                .sum();
    }

    /** The cause with the largest error, of those that count. */
    Cause cause(int kind) {
        Cause limit = Cause.STIFFNESS;
        double largest = 0;
        for (Cause cause : Cause.values()) {
            double error = error(cause, kind);
            if (model.counts(cause) && error > largest) {
                largest = error;
                limit = cause;
            }
        }
        return limit;
    }

    /**
     * How many times as uneven the modes of a flexible molecule are measured to be as the model expects.
     *
     * @param factors of calibration, by channel and kind
     */
    double understatement(int kind, MoveMeans[] means, double[][] factors) {
        if (!model.countsTurning(kind) || !model.isCalibrated()) {
            return 1;
        }
        double measured = 0;
        for (Mode mode : Mode.values()) {
            measured = Math.max(measured, mode.mismatch(channels, kind, means, factors));
        }
        double expected = Math.max(error(Cause.STIFFNESS, kind), error(Cause.JUMPS, kind));
        return Math.max(1, Math.min(LARGEST_UNDERSTATEMENT, MoveMeans.ratio(MEASURED_MARGIN * measured, expected)));
    }
}
