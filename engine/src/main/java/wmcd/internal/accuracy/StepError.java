package wmcd.internal.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import wmcd.internal.accuracy.ErrorModel.Cause;

/** The estimated relative error of a stage's dynamics from the size of its moves, for each kind of bead that moved. */
public record StepError(List<OfKind> kinds) {
    /** With fewer moves of a kind than this, nothing is said of it. */
    private static final double FEWEST_SAMPLES = 30;

    private static final double SIGNIFICANCE = 3;

    /**
     * @param mobility that of single beads as realised, over what it should be
     * @param translation the same for the centres of their molecules
     * @param rotation the same for the molecules' orientations; 1 for free beads
     * @param turning the same for the directions of their bonds; NaN where that is not measured
     * @param stress the error expected in their stress, which counts toward the error only in a flow
     * @param error the largest that counts
     * @param noise its standard error, over itself
     * @param quadratic the largest error that falls as A0² however large it is
     * @param cause what it is due to
     */
    public record OfKind(
            int kind,
            double mobility,
            double translation,
            double rotation,
            double turning,
            double stress,
            double error,
            double noise,
            double quadratic,
            Cause cause) {}

    static StepError of(ChannelSums[] channels, StepAudit audit) {
        List<OfKind> kinds = new ArrayList<>();
        for (int kind = 0; kind < audit.kinds.count(); kind++) {
            MoveMeans[] means = MoveMeans.of(channels, kind);
            if (Arrays.stream(means).mapToDouble(MoveMeans::samples).sum() >= FEWEST_SAMPLES) {
                kinds.add(ofKind(kind, channels, means, audit));
            }
        }
        return new StepError(kinds);
    }

    /** The kind with the largest error; null if too few moves have been made to tell. */
    public OfKind worst() {
        return kinds.stream().max(Comparator.comparingDouble(OfKind::error)).orElse(null);
    }

    /** The worst of the kinds whose error is above a limit by more than its noise; null if there is none. */
    public OfKind worstSurelyAbove(double limit) {
        return kinds.stream()
                .filter(kind -> kind.error() > limit * (1 + SIGNIFICANCE * Math.min(1, kind.noise())))
                .max(Comparator.comparingDouble(OfKind::error))
                .orElse(null);
    }

    /** NaN if too few moves have been made to tell. */
    public double value() {
        return kinds.isEmpty() ? Double.NaN : worst().error();
    }

    public double quadratic() {
        return kinds.stream().mapToDouble(OfKind::quadratic).max().orElse(0);
    }

    public double stress() {
        return kinds.stream().mapToDouble(OfKind::stress).max().orElse(Double.NaN);
    }

    private static OfKind ofKind(int kind, ChannelSums[] channels, MoveMeans[] means, StepAudit audit) {
        double translation = ratio(channels, kind, Sum.TRANSLATION_REALISED, Sum.TRANSLATION);
        double rotation = rotation(channels, kind, audit.kinds);
        double turning =
                audit.model.countsTurning(kind) ? ratio(channels, kind, Sum.TURNING_REALISED, Sum.TURNING) : Double.NaN;
        double stress = ErrorModel.stress(
                ratio(channels, kind, Sum.DRIFT_REALISED, Sum.DRIFT),
                ratio(channels, kind, Sum.DRIFT_DRIVEN, Sum.DRIFT));
        double noise = 0;
        double realisedNoise = 0;
        double loss = 0;
        for (int channel = 0; channel < means.length; channel++) {
            double ofRate = means[channel].share() * means[channel].lossError() * means[channel].factor();
            // At a given A0, the rate of a jammed channel is raised by far less than its loss calls for.
            double made = MoveMeans.ratio(
                    channels[channel].get(kind, Sum.SELF_REALISED), channels[channel].get(kind, Sum.SELF));
            loss += means[channel].share() * Math.abs(means[channel].loss());
            noise = Math.hypot(noise, ofRate);
            realisedNoise = Math.hypot(realisedNoise, Math.min(1, made) * ofRate);
        }
        // The noise of calibration is in the clock's error, and must not be counted here again.
        double error = 0;
        for (Mode mode : Mode.values()) {
            double mobility = mode == Mode.ROTATION ? rotation : ratio(channels, kind, mode.realised, mode.nominal);
            // A long chain's own motion rests on a few wide moves, and is known less well than its clock.
            double ofMode = audit.model.countsTurning(kind) ? mode.noise(channels, kind, means) : 0;
            error = Math.max(error, beyondNoise(mobility, Math.max(realisedNoise, ofMode)));
        }
        Cause worst = Cause.STIFFNESS;
        double modelled = 0;
        double quadratic = 0;
        double spread = audit.crowding.spread(kind);
        for (Cause cause : Cause.values()) {
            double sum = 0;
            double unsaturated = 0;
            for (MoveMeans channel : means) {
                double own = audit.model.of(cause, kind, channel, spread);
                sum += channel.share() * saturated(own);
                // Moves that are rejected now will be accepted when they are smaller, and jump then.
                unsaturated += channel.share()
                        * own
                        / (cause == Cause.JUMPS ? Math.pow(Math.max(0.1, 1 - channel.loss()), 2) : 1);
            }
            if (audit.model.counts(cause) && cause != Cause.STIFFNESS) {
                quadratic = Math.max(quadratic, unsaturated);
            }
            double expected = cause == Cause.STRESS ? saturated(stress) : sum;
            if (audit.model.counts(cause) && expected > modelled) {
                modelled = expected;
                worst = cause;
            }
        }
        if (worst == Cause.DRIVING || worst == Cause.STRESS) {
            // Drift adds to the mean square step without limit, while the results that it spoils level off.
            error = Math.min(error, Math.max(saturated(error), 1 - Math.min(translation, rotation)));
        }
        boolean fromRejections = worst == Cause.STIFFNESS || worst == Cause.STRESS;
        return new OfKind(
                kind,
                ratio(channels, kind, Sum.SELF_REALISED, Sum.SELF),
                translation,
                rotation,
                turning,
                stress,
                Math.max(error, modelled),
                fromRejections ? MoveMeans.ratio(noise * Math.max(0.05, 1 - loss), loss) : 0,
                quadratic,
                worst);
    }

    /**
     * A molecule is turned mostly by the moves of its smallest beads. So what a larger bead's moves lose is set against
     * what one of those gives, and not against its own small part.
     */
    private static double rotation(ChannelSums[] channels, int kind, BeadKinds kinds) {
        int smallest = kinds.ofSmallestInMolecule(kind);
        double own = total(channels, kind, Sum.ROTATION) / kinds.fraction(kind);
        double most = total(channels, smallest, Sum.ROTATION) / kinds.fraction(smallest);
        double realised = ratio(channels, kind, Sum.ROTATION_REALISED, Sum.ROTATION);
        return own < most ? 1 + (realised - 1) * own / most : realised;
    }

    private static double total(ChannelSums[] channels, int kind, Sum sum) {
        return Arrays.stream(channels).mapToDouble(sums -> sums.get(kind, sum)).sum();
    }

    private static double beyondNoise(double mobility, double noise) {
        return Math.sqrt(Math.max(0, (mobility - 1) * (mobility - 1) - 16 * noise * noise));
    }

    /** The model holds for small errors. Large ones grow more slowly than it says. */
    private static double saturated(double error) {
        return error / (1 + 3 * error);
    }

    private static double ratio(ChannelSums[] channels, int kind, Sum above, Sum below) {
        double nominal = total(channels, kind, below);
        return nominal > 0 ? total(channels, kind, above) / nominal : 1;
    }
}
