package wmcd.internal.accuracy;

/**
 * The means of one channel's moves, for one kind of bead. See {@link Sum} for what each is.
 *
 * @param samples the number of equally weighted moves that would give means as precise
 * @param share the part of the kind's mobility that the channel gives, half by slow modes and half by single beads
 * @param translationJump the squared jump of a molecule's centre, times its number of beads
 * @param rotationJump the squared jump of its orientation, in radians
 */
record MoveMeans(
        double samples,
        double share,
        double loss,
        double lossError,
        double unevenLoss,
        double heat,
        double heatError,
        double translationJump,
        double rotationJump,
        double driftLoss,
        double drivenFraction) {

    /** The channel before counts as this many moves, which serves wide moves that are too rare to be measured. */
    private static final double PRIOR_SAMPLES = 6;

    /** Where the strain varies, the moves that carry a molecule strain it least, and lose this part of the usual. */
    private static final double LOSS_OF_VARIED = 0.1;

    /** The scatter of one move's loss, over the root of the mean loss. */
    private static final double TYPICAL_SCATTER = 0.6;

    /**
     * Translation and rotation, beside the one turning of bonds. A channel's rate suits each of the three by the square
     * of the share that it gives it, so narrow moves suit the bonds and wide ones the molecules.
     */
    private static final double MOLECULAR_MODES = 2;

    /** A long chain has modes between its bonds and the whole, which the narrowest moves must suit as well. */
    private static final double MOST_FOR_BONDS = 0.75;

    /** Where a channel serves the bonds more than the molecules, a rate that suits them takes off some of its error. */
    private static final double RELIEF = 0.7;

    private static final double LARGEST_FACTOR = 20;

    /** By how much the rate must rise to make up for the loss. */
    double factor() {
        return factorFor(loss);
    }

    static double factorFor(double loss) {
        return 1 / Math.max(1 / LARGEST_FACTOR, 1 - loss);
    }

    /** For each channel, from the smallest moves to the largest. */
    static MoveMeans[] of(ChannelSums[] channels, int kind) {
        double weights = 0;
        double selves = 0;
        double turnings = 0;
        for (ChannelSums sums : channels) {
            weights += sums.rate(kind, Sum.WEIGHT);
            selves += sums.rate(kind, Sum.SELF);
            turnings += sums.rate(kind, Sum.TURNING);
        }
        MoveMeans[] means = new MoveMeans[channels.length];
        MoveMeans prior = null;
        for (int channel = 0; channel < means.length; channel++) {
            ChannelSums sums = channels[channel];
            double share =
                    ratio(sums.rate(kind, Sum.WEIGHT), 2 * weights) + ratio(sums.rate(kind, Sum.SELF), 2 * selves);
            double ofMolecules = ratio(sums.rate(kind, Sum.WEIGHT), weights);
            double ofBonds = ratio(sums.rate(kind, Sum.TURNING), turnings);
            double forBonds = ratio(ofBonds * ofBonds, ofBonds * ofBonds + MOLECULAR_MODES * ofMolecules * ofMolecules);
            MoveMeans own = measured(sums, kind, share, Math.min(MOST_FOR_BONDS, forBonds));
            means[channel] = prior == null ? own : own.drawnToward(prior, sums.variedStrain ? LOSS_OF_VARIED : 1);
            prior = own.samples > 0 ? means[channel] : prior;
        }
        return means;
    }

    /** @param forBonds how far the loss is to be that of the turning of bonds */
    private static MoveMeans measured(ChannelSums sums, int kind, double share, double forBonds) {
        double weight = sums.get(kind, Sum.WEIGHT);
        double samples = ratio(weight * weight, sums.get(kind, Sum.WEIGHT_SQUARED));
        double loss = ratio(sums.get(kind, Sum.LOSS), weight);
        double turningLoss = ratio(sums.get(kind, Sum.TURNING_LOSS), sums.get(kind, Sum.TURNING));
        double heat = ratio(sums.get(kind, Sum.HEAT), weight);
        return new MoveMeans(
                samples,
                share,
                loss + forBonds * (turningLoss - loss),
                standardError(loss, ratio(sums.get(kind, Sum.LOSS_SQUARED), weight * weight), samples),
                ratio(sums.get(kind, Sum.UNEVEN_LOSS), weight) * (1 - RELIEF * Math.max(0, forBonds - 1.0 / 3)),
                heat,
                standardError(heat, ratio(sums.get(kind, Sum.HEAT_SQUARED), weight * weight), samples),
                ratio(sums.get(kind, Sum.TRANSLATION_JUMP), sums.get(kind, Sum.TRANSLATION)),
                ratio(sums.get(kind, Sum.ROTATION_JUMP), 1.5 * sums.get(kind, Sum.INERTIA)),
                ratio(sums.get(kind, Sum.DRIFT_LOSS), sums.get(kind, Sum.DRIFT)),
                ratio(sums.get(kind, Sum.DRIFT_DRIVEN), sums.get(kind, Sum.DRIFT)));
    }

    /** The weights and the values are not independent, so the mean's square is never taken off in full. */
    private static double standardError(double mean, double meanSquareOverSamples, double samples) {
        return Math.sqrt(Math.max(meanSquareOverSamples / 4, meanSquareOverSamples - ratio(mean * mean, samples)));
    }

    /** @param likeness what its losses are expected to be, over those of the prior */
    private MoveMeans drawnToward(MoveMeans prior, double likeness) {
        double own = samples / (samples + PRIOR_SAMPLES);
        double blended = own * loss + (1 - own) * likeness * prior.loss;
        double priorError = TYPICAL_SCATTER * Math.sqrt(Math.abs(blended) / (samples + PRIOR_SAMPLES));
        return new MoveMeans(
                samples,
                share,
                blended,
                own * lossError + (1 - own) * priorError,
                own * unevenLoss + (1 - own) * prior.unevenLoss,
                own * heat,
                heatError,
                translationJump,
                rotationJump,
                own * driftLoss + (1 - own) * likeness * prior.driftLoss,
                own * drivenFraction + (1 - own) * prior.drivenFraction);
    }

    static double ratio(double above, double below) {
        return below > 0 ? above / below : 0;
    }
}
