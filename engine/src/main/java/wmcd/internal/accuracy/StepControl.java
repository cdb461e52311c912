package wmcd.internal.accuracy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import wmcd.internal.accuracy.ErrorModel.Cause;

/**
 * Chooses a bead weight and a calibration factor for each channel and kind of bead, from the audit. The weights make
 * the moves as large as the accuracy allows, and the factors make up the mobility that rejections take.
 *
 * <p>It is reviewed at times that are fixed in advance. While the system stays as it is, it changes things ever more
 * rarely and by ever less, so averages in equilibrium are those of moves that keep detailed balance.
 */
public final class StepControl {
    /** Leaves room for the noise of calibration, and for changes too small to be followed. */
    private static final double BUDGET_PER_ACCURACY = 0.8;

    /** Errors fall as about this power of the weight, or as the second under a ceiling on the acceptance. */
    private static final double ORDER = 1.2;

    private static final double ORDER_UNDER_CEILING = 1.6;

    /** Beyond this, rejections cost more than larger moves save. */
    private static final double LARGEST_LOSS = 0.3;

    private static final double LARGEST_WEIGHT = 1e8;

    /** One change multiplies a weight by at most the first, and divides it by at most the second. */
    private static final double FASTEST_RISE = 30;

    private static final double FASTEST_FALL = 3;

    /** Smaller changes are not worth the knowledge of the old moves that they lose. */
    private static final double NOTABLE_CHANGE = 1.12;

    private static final double FEWEST_SAMPLES_TO_GROW = 20;

    /** A channel that costs less than this part of all gets smaller moves, which are better audited, for free. */
    private static final double NEGLIGIBLE_COST = 0.004;

    private static final double LARGEST_FREE_REFINEMENT = 30;

    /**
     * Old moves fade so that the rest stand for the last quarter of the time. A slow drift, as in a collapse, is then
     * followed even where it is too slight to be noticed.
     */
    private static final double FORGETTING = 0.75;

    /** Recent moves are those of about so many reviews, and at least so many draws. */
    private static final double RECENT_REVIEWS = 3;

    private static final double RECENT_DRAWS = 60;

    /**
     * One channel of moves.
     *
     * @param rate its draws per τ, at weights and factors of 1
     * @param seeded whether its moves are drawn around one bead. If not, all kinds share one weight and one factor.
     * @param moves whether it can move beads of a kind, as it cannot if they are fixed or too large for it
     */
    public record Channel(double rate, boolean seeded, IntPredicate moves) {}

    private final StepAudit audit;
    private final List<Channel> channels;
    private final int kinds;
    private final double budget;
    private final double[][] weights;
    private final double[][] factors;

    /** By channel: the fraction of all beads that it can move. */
    private final double[] fractionsMoved;

    /** The moves since the system was last seen to change, and the last few reviews' alone. */
    private final ChannelSums[] steady;

    private final ChannelSums[] recent;
    private final ChangeDetector changes;
    private final Limits limits;
    private double order = ORDER;

    public StepControl(StepAudit audit, List<Channel> channels, double accuracy) {
        this.audit = audit;
        this.channels = channels;
        budget = BUDGET_PER_ACCURACY * accuracy;
        kinds = audit.kinds.count();
        weights = ones(channels.size(), kinds);
        factors = ones(channels.size(), kinds);
        fractionsMoved = new double[channels.size()];
        Arrays.setAll(
                fractionsMoved,
                channel ->
                        kindsMoved(channel).mapToDouble(audit.kinds::fraction).sum());
        steady = audit.emptySums();
        recent = audit.emptySums();
        limits = new Limits(audit.model, steady);
        changes = new ChangeDetector(audit.model, kinds, budget);
    }

    /** By kind; not to be changed. */
    public double[] weights(int channel) {
        return weights[channel];
    }

    public double[] factors(int channel) {
        return factors[channel];
    }

    /**
     * Takes a channel's latest moves as a trial that is no part of the stage, in place of any earlier one.
     *
     * @param times by kind, in which the stage would make as many
     * @param scales by kind, which make each count as one move of the stage
     */
    public void takeTrial(int channel, double[] times, double[] scales) {
        ChannelSums latest = audit.latest[channel];
        for (int kind = 0; kind < kinds; kind++) {
            latest.setTime(kind, times[kind]);
            latest.fade(kind, scales[kind]);
        }
        for (ChannelSums sums : List.of(steady[channel], recent[channel])) {
            sums.clear();
            sums.add(latest);
        }
        latest.clear();
        audit.auditFully();
    }

    /** Takes the audit's latest moves, which took so long. Returns whether the system has changed. */
    public boolean review(double time) {
        for (int channel = 0; channel < steady.length; channel++) {
            ChannelSums latest = audit.latest[channel];
            for (int kind = 0; kind < kinds; kind++) {
                latest.setTime(kind, time);
            }
            recent[channel].fade(StrictMath.exp(-Math.min(1 / RECENT_REVIEWS, latest.draws / RECENT_DRAWS)));
            recent[channel].add(latest);
            steady[channel].fade(StrictMath.exp(-FORGETTING * MoveMeans.ratio(time, steady[channel].get(0, Sum.TIME))));
            steady[channel].add(latest);
            audit.earlier[channel].add(latest);
            latest.clear();
        }
        boolean forget = false;
        boolean swung = false;
        for (int kind = 0; kind < kinds; kind++) {
            double swing = audit.model.swings[kind];
            forget |= changes.hasChanged(kind, MoveMeans.of(steady, kind), MoveMeans.of(recent, kind));
            swung |= audit.model.swings[kind] > NOTABLE_CHANGE * swing;
        }
        if (forget) {
            for (int channel = 0; channel < steady.length; channel++) {
                steady[channel].clear();
                steady[channel].add(recent[channel]);
            }
            audit.auditFully();
        }
        return forget || swung;
    }

    /**
     * Chooses the weights, and then the factors.
     *
     * @param leastWeight by kind, that of the largest moves that may be made
     * @return the largest ratio by which a weight that matters has changed
     */
    public double retune(IntToDoubleFunction leastWeight) {
        calibrate();
        MoveMeans[][] means = new MoveMeans[kinds][];
        Arrays.setAll(means, kind -> MoveMeans.of(steady, kind));
        double[][] wanted = new double[kinds][];
        Arrays.setAll(wanted, kind -> wantedWeights(kind, means[kind], leastWeight.applyAsDouble(kind)));
        double largest = 1;
        for (int channel = 0; channel < steady.length; channel++) {
            largest = Math.max(largest, resize(channel, wanted, means));
        }
        calibrate();
        return largest;
    }

    /** The relative standard error of the calibration, for the kind that is known least well. */
    public double clockError() {
        double worst = 0;
        for (int kind = 0; kind < kinds && audit.model.isCalibrated(); kind++) {
            double variance = 0;
            for (MoveMeans means : MoveMeans.of(steady, kind)) {
                double error = means.share() * means.lossError() * means.factor();
                variance += error * error;
            }
            worst = Math.max(worst, Math.sqrt(variance));
        }
        return worst;
    }

    /** In moves of one bead per τ. */
    public double cost(int kind) {
        double cost = 0;
        for (int channel = 0; channel < steady.length; channel++) {
            cost += channelCost(channel, kind);
        }
        return cost;
    }

    /** What all the moves would cost at the fluid's own A0. */
    public double costAtUnitWeights() {
        double cost = 0;
        for (int channel = 0; channel < steady.length; channel++) {
            for (int kind = 0; kind < kinds; kind++) {
                cost += channelCost(channel, kind) / weights[channel][kind];
            }
        }
        return cost;
    }

    /** Says whether the acceptance has a ceiling. */
    public void setCeiling(boolean capped) {
        order = capped ? ORDER_UNDER_CEILING : ORDER;
    }

    /** Whether most of the cost goes to kinds whose moves are as large as uneven rejections allow. */
    public boolean isMostlyLimitedByStiffness() {
        double balance = 0;
        for (int kind = 0; kind < kinds; kind++) {
            boolean limited = limit(kind) == Cause.STIFFNESS && limits.error(Cause.STIFFNESS, kind) > budget / 3;
            balance += limited ? cost(kind) : -cost(kind);
        }
        return balance > 0;
    }

    /** What sets the size of a kind's moves. */
    public Cause limit(int kind) {
        return limits.cause(kind);
    }

    public void save(DataOutput out) throws IOException {
        for (int channel = 0; channel < steady.length; channel++) {
            Doubles.write(out, weights[channel]);
            Doubles.write(out, factors[channel]);
            steady[channel].save(out);
            recent[channel].save(out);
        }
        changes.save(out);
    }

    public void restore(DataInput in) throws IOException {
        for (int channel = 0; channel < steady.length; channel++) {
            Doubles.read(in, weights[channel]);
            Doubles.read(in, factors[channel]);
            for (int kind = 0; kind < kinds; kind++) {
                if (!(weights[channel][kind] > 0 && factors[channel][kind] > 0)) {
                    throw new IOException("The saved tuning has a weight or a factor that is not positive");
                }
            }
            steady[channel].restore(in);
            recent[channel].restore(in);
        }
        changes.restore(in);
    }

    private double[] wantedWeights(int kind, MoveMeans[] means, double leastWeight) {
        int count = means.length;
        double[] errors = new double[count];
        double[] shares = new double[count];
        double[] costs = new double[count];
        double[] least = new double[count];
        double total = 0;
        for (int other = 0; other < kinds; other++) {
            total += cost(other);
        }
        double spread = audit.crowding.spread(kind);
        double understated = limits.understatement(kind, means, factors);
        for (int channel = 0; channel < count; channel++) {
            double weight = weights[channel][kind];
            double loss = Math.max(0, Math.min(0.95, means[channel].loss()));
            double whole = 0;
            for (int other = 0; other < kinds; other++) {
                whole += channelCost(channel, other);
            }
            errors[channel] = understated * audit.model.largest(kind, means[channel], spread);
            shares[channel] = means[channel].share();
            costs[channel] = channels.get(channel).seeded() ? channelCost(channel, kind) : whole;
            double free = Math.min(MoveMeans.ratio(NEGLIGIBLE_COST * total, whole), LARGEST_FREE_REFINEMENT / weight);
            double efficient = StrictMath.pow(loss / LARGEST_LOSS, 1 / order);
            least[channel] = Math.max(Math.max(leastWeight / weight, free), efficient);
        }
        double[] wanted = ErrorBudget.factors(budget, order, errors, shares, costs, least);
        for (int channel = 0; channel < count; channel++) {
            double fall = means[channel].samples() < FEWEST_SAMPLES_TO_GROW ? 1 : FASTEST_FALL;
            double weight = weights[channel][kind] * Math.max(1 / fall, Math.min(FASTEST_RISE, wanted[channel]));
            boolean unmeasured = channel > 0 && steady[channel].draws == 0;
            wanted[channel] =
                    Math.min(LARGEST_WEIGHT, Math.max(leastWeight, unmeasured ? wanted[channel - 1] : weight));
        }
        return wanted;
    }

    /** Returns the largest ratio by which it changed a weight that matters. */
    private double resize(int channel, double[][] wanted, MoveMeans[][] means) {
        double[] next = new double[kinds];
        Arrays.setAll(next, kind -> wanted[kind][channel]);
        if (!channels.get(channel).seeded()) {
            double mean = 0;
            for (int kind = 0; kind < kinds; kind++) {
                mean += fractionMoved(channel, kind) * next[kind];
            }
            Arrays.fill(
                    next,
                    steady[channel].draws == 0
                            ? mean
                            : kindsMoved(channel)
                                    .mapToDouble(kind -> next[kind])
                                    .max()
                                    .orElseThrow());
        }
        double largest = 1;
        double kept = 1;
        for (int kind = 0; kind < kinds; kind++) {
            double ratio = next[kind] / weights[channel][kind];
            if (Math.max(ratio, 1 / ratio) < NOTABLE_CHANGE) {
                continue;
            }
            weights[channel][kind] = next[kind];
            if (!channels.get(channel).moves().test(kind)) {
                continue;
            }
            double scale = StrictMath.pow(ratio, -order);
            MoveMeans old = means[kind][channel];
            steady[channel].scaleErrors(
                    kind, Math.min(scale, LARGEST_LOSS / Math.min(LARGEST_LOSS, Math.abs(old.loss()))));
            recent[channel].scaleErrors(
                    kind, Math.min(scale, LARGEST_LOSS / Math.min(LARGEST_LOSS, Math.abs(old.loss()))));
            // The prediction is good to about a third of the change, so the old moves count for no more than that.
            double doubt = old.loss() * (scale - 1) / 3;
            if (doubt != 0) {
                kept = Math.min(
                        kept,
                        Math.max(
                                10 / (10 + old.samples()),
                                old.lossError() * old.lossError() * scale / (doubt * doubt)));
            }
            if (old.share() > 0.02 && old.unevenLoss() + Math.abs(old.heat()) > 0) {
                largest = Math.max(largest, Math.max(ratio, 1 / ratio));
            }
        }
        if (kept < 1) {
            double draws = kept * steady[channel].draws;
            steady[channel].thin(kept);
            recent[channel].thin(Math.min(1, MoveMeans.ratio(draws, recent[channel].draws)));
            audit.auditFully(channel);
        }
        return largest;
    }

    private void calibrate() {
        if (!audit.model.isCalibrated()) {
            return;
        }
        double[] commonLoss = new double[steady.length];
        for (int kind = 0; kind < kinds; kind++) {
            MoveMeans[] means = MoveMeans.of(steady, kind);
            for (int channel = 0; channel < means.length; channel++) {
                factors[channel][kind] = means[channel].factor();
                commonLoss[channel] += fractionMoved(channel, kind) * means[channel].loss();
            }
        }
        for (int channel = 0; channel < steady.length; channel++) {
            if (!channels.get(channel).seeded()) {
                Arrays.fill(factors[channel], MoveMeans.factorFor(commonLoss[channel]));
            }
        }
    }

    private double channelCost(int channel, int kind) {
        double perDraw = MoveMeans.ratio(steady[channel].cost, steady[channel].draws);
        Channel own = channels.get(channel);
        double seeds = own.moves().test(kind) ? audit.kinds.fraction(kind) : 0;
        return own.rate() * (own.seeded() ? seeds : fractionMoved(channel, kind)) * weights[channel][kind] * perDraw;
    }

    private IntStream kindsMoved(int channel) {
        return IntStream.range(0, kinds).filter(channels.get(channel).moves());
    }

    /** The fraction that are of a kind, among the beads that a channel can move. */
    private double fractionMoved(int channel, int kind) {
        return channels.get(channel).moves().test(kind) ? audit.kinds.fraction(kind) / fractionsMoved[channel] : 0;
    }

    private static double[][] ones(int rows, int columns) {
        double[][] ones = new double[rows][columns];
        Arrays.stream(ones).forEach(row -> Arrays.fill(row, 1));
        return ones;
    }
}
