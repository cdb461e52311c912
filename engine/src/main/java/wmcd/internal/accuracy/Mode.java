package wmcd.internal.accuracy;

/** A motion whose mobility the audit measures. None of them strains a bond, so they stand for what users measure. */
enum Mode {
    TRANSLATION(Sum.TRANSLATION, Sum.TRANSLATION_REALISED, Sum.TRANSLATION_LOSS),
    ROTATION(Sum.ROTATION, Sum.ROTATION_REALISED, Sum.ROTATION_LOSS),
    TURNING(Sum.TURNING, Sum.TURNING_REALISED, Sum.TURNING_LOSS);

    /** One mode has fewer of a channel's moves to itself than the loss rests on, and so this much more noise. */
    private static final double EXTRA_NOISE = 1.4;

    private static final double SIGNIFICANCE = 2;

    final Sum nominal;
    final Sum realised;
    final Sum loss;

    Mode(Sum nominal, Sum realised, Sum loss) {
        this.nominal = nominal;
        this.realised = realised;
        this.loss = loss;
    }

    /** The relative standard error of this mode's mobility, where each rate makes up for its own loss. */
    double noise(ChannelSums[] channels, int kind, MoveMeans[] means) {
        double all = 0;
        double variance = 0;
        for (int channel = 0; channel < means.length; channel++) {
            double given = channels[channel].rate(kind, nominal);
            double error = given * means[channel].lossError() * means[channel].factor();
            all += given;
            variance += error * error;
        }
        return EXTRA_NOISE * MoveMeans.ratio(Math.sqrt(variance), all);
    }

    /** By how much this mode's mobility is surely off, given the calibration factors by channel and kind. */
    double mismatch(ChannelSums[] channels, int kind, MoveMeans[] means, double[][] factors) {
        double all = 0;
        double made = 0;
        for (int channel = 0; channel < means.length; channel++) {
            double given = channels[channel].rate(kind, nominal);
            all += given;
            made += (given - channels[channel].rate(kind, loss)) * factors[channel][kind];
        }
        return all > 0 ? Math.max(0, Math.abs(made / all - 1) - SIGNIFICANCE * noise(channels, kind, means)) : 0;
    }
}
