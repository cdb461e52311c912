package wmcd.internal.integrate;

import static wmcd.system.InputException.show;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import wmcd.energy.ActiveForce;
import wmcd.internal.accuracy.BeadKinds;
import wmcd.internal.accuracy.StepAudit;
import wmcd.internal.accuracy.StepControl;
import wmcd.internal.hamiltonian.HardEdges;
import wmcd.move.Scene;
import wmcd.sampler.Barker;
import wmcd.sampler.Sampler;

/**
 * For a stage that gives no A0: finds the sizes and rates of the fluid's moves by trials, and then keeps them right
 * from the audit of the stage's own moves. It says when to look, and {@link StepControl} what to change.
 */
final class AdaptiveTuning implements Tuning {
    private static final Logger LOG = LoggerFactory.getLogger(AdaptiveTuning.class);

    /** The A0 of the largest moves at an accuracy of 0.01, and at any. Larger ones would turn beads too far. */
    private static final double LARGEST_AMPLITUDE = 1.2;

    private static final double LARGEST_AMPLITUDE_EVER = 1.5;

    /** How far below 1 a ceiling on the acceptance is, at an accuracy of 0.01 and at most. */
    private static final double CEILING_DROP = 0.16;

    private static final double LARGEST_DROP = 0.3;

    /** Trials with few moves go on until no weight changes by more than this. */
    private static final double SETTLED_CHANGE = 1.6;

    private static final int MOST_TRIALS = 12;
    private static final int ROUGH_DRAWS = 80;
    private static final int DECIDING_DRAWS = 300;

    /** The draws of each channel in the last trial, at the standard precision of calibration. */
    private static final int FINE_DRAWS = 1000;

    /** The moves between reviews grow from the first to the second, or to the number of beads. */
    private static final double FEWEST_MOVES = 2000;

    private static final double MOST_MOVES = 24_000;

    /** A steady system is tuned again each time that the stage has grown longer by this factor. */
    private static final double RETUNE_GROWTH = 1.2;

    /** The start of a flow is followed by so many moves for each unit of strain, at an accuracy of 0.01. */
    private static final double MOVES_PER_FIRST_STRAIN = 10_000;

    /** The strain between two moves of a bead is at most this many times the accuracy. */
    private static final double STRAIN_PER_ACCURACY = 5;

    private final Integrator stage;
    private final SimulationState state;
    private final Scene scene;
    private final List<MoveChannel> all;

    /** The fluid's own channels. */
    private final List<MoveChannel> tuned;

    private final MoveClock clock;
    private final StepAudit audit;
    private final StepControl control;
    private final double accuracy;
    private double ceiling = 1;
    private double lastReview;
    private double nextReview;

    /** Counts of moves. */
    private long changedAt;

    private long retuneAt;

    /** @param accuracy the relative error that the moves may leave */
    AdaptiveTuning(Integrator stage, Scene scene, MoveClock clock, StepAudit audit, double accuracy) {
        this.stage = stage;
        state = stage.state();
        this.scene = scene;
        this.clock = clock;
        this.audit = audit;
        this.accuracy = accuracy;
        all = stage.counts().channels();
        tuned = all.stream().filter(channel -> channel.brownian).toList();
        tuned.forEach(channel -> channel.sortBy(audit.kinds()));
        control = new StepControl(
                audit,
                tuned.stream()
                        .map(channel -> new StepControl.Channel(
                                channel.nominalRate(), channel.generator.isSeeded(), channel::moves))
                        .toList(),
                accuracy);
    }

    @Override
    public void begin(StageSettings settings, double elapsed) {
        double precision = Math.max(1e-4, settings.calibration() > 0 ? settings.calibration() : 0.01);
        double strictness = StageSettings.STANDARD_CALIBRATION / precision;
        apply();
        try (TrialMoves trials = new TrialMoves(state, settings, scene, tuned, audit, control)) {
            settle(trials, settings, elapsed);
            if (suitsCeiling(settings) && isLimitedByStiffness(trials, settings, elapsed)) {
                setCeiling(1 - Math.min(LARGEST_DROP, CEILING_DROP * Math.sqrt(accuracy / 0.01)));
                settle(trials, settings, elapsed);
            }
            trials.make((int) Math.max(ROUGH_DRAWS, FINE_DRAWS * strictness * strictness), sampler(settings));
            retune(settings, elapsed);
        }
        clock.setRate(elapsed, 0, MoveChannel.totalRate(all), control.clockError());
        schedule(elapsed, 0);
        log("at the start", settings);
    }

    @Override
    public Sampler sampler(StageSettings settings) {
        return ceiling < 1 ? new Barker(ceiling) : settings.sampler();
    }

    @Override
    public double nextReview() {
        return nextReview;
    }

    @Override
    public void review(StageSettings settings, double elapsed, long moves) {
        boolean changed = control.review(elapsed - lastReview);
        if (changed) {
            changedAt = moves;
        }
        if (changed || moves >= retuneAt) {
            double change = retune(settings, elapsed);
            retuneAt = changedAt + (long) (RETUNE_GROWTH * (moves - changedAt));
            clock.changeRate(elapsed, MoveChannel.totalRate(all));
            clock.setRateError(control.clockError());
            if (change > SETTLED_CHANGE) {
                log("at " + show(elapsed) + " τ" + (changed ? ", as the system has changed" : ""), settings);
            }
        }
        schedule(elapsed, moves);
    }

    StepControl control() {
        return control;
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeDouble(lastReview);
        out.writeDouble(nextReview);
        out.writeLong(changedAt);
        out.writeLong(retuneAt);
        out.writeDouble(ceiling);
        control.save(out);
    }

    @Override
    public void restore(DataInput in) throws IOException {
        lastReview = in.readDouble();
        nextReview = in.readDouble();
        changedAt = in.readLong();
        retuneAt = in.readLong();
        setCeiling(in.readDouble());
        if (!(ceiling > 0 && ceiling <= 1)) {
            throw new IOException("The saved tuning has the acceptance ceiling " + ceiling);
        }
        control.restore(in);
        apply();
    }

    private void settle(TrialMoves trials, StageSettings settings, double elapsed) {
        double change = Double.POSITIVE_INFINITY;
        for (int trial = 0; trial < MOST_TRIALS && change > SETTLED_CHANGE; trial++) {
            trials.make(ROUGH_DRAWS, sampler(settings));
            change = retune(settings, elapsed);
            if (stage.isPhysical()) {
                trials.rewind();
            }
        }
    }

    /** A ceiling evens out nothing at a hard edge, and gives no more of the drift that a flow or an active force needs. */
    private boolean suitsCeiling(StageSettings settings) {
        return stage.isPhysical()
                && settings.sampler() instanceof Barker
                && settings.calibration() > 0
                && settings.flow().isAtRest()
                && settings.fields().stream().noneMatch(ActiveForce.class::isInstance)
                && !HardEdges.areIn(state.forceField(), settings.temperature());
    }

    /** A ceiling wastes some moves, and lets the rest be larger only where uneven rejections keep them small. */
    private boolean isLimitedByStiffness(TrialMoves trials, StageSettings settings, double elapsed) {
        trials.make(DECIDING_DRAWS, settings.sampler());
        retune(settings, elapsed);
        trials.rewind();
        return control.isMostlyLimitedByStiffness();
    }

    private void setCeiling(double value) {
        ceiling = value;
        tuned.forEach(channel -> channel.ceiling = value);
        control.setCeiling(value < 1);
    }

    private double retune(StageSettings settings, double elapsed) {
        double change = control.retune(kind -> Math.max(weightOfLargestMoves(settings), weightForFlow(elapsed, kind)));
        apply();
        return change;
    }

    private double weightOfLargestMoves(StageSettings settings) {
        double amplitude = Math.min(LARGEST_AMPLITUDE_EVER, LARGEST_AMPLITUDE * StrictMath.pow(accuracy / 0.01, 0.2));
        // A sampler with steps of many lengths takes some that are longer than the nominal one.
        double shrinkage =
                settings.fluid().amplitude() * (1 + settings.sampler().usualStep()) / (2 * amplitude);
        if (stage.isPhysical()) {
            double forLinks = new LinkStiffness(settings).amplitudeFor(accuracy);
            shrinkage = Math.max(shrinkage, settings.fluid().amplitude() / forLinks);
        }
        return shrinkage * shrinkage;
    }

    /** A small system makes so few moves that a flow could change it before the audit noticed. */
    double weightForFlow(double elapsed, int kind) {
        double flowRate = stage.peakFlowRate();
        double toFollow = MOVES_PER_FIRST_STRAIN * 0.01 / (1 + flowRate * elapsed);
        double toResolve = state.beadCount() * rarity(kind) / STRAIN_PER_ACCURACY;
        double nominal = tuned.stream().mapToDouble(MoveChannel::nominalRate).sum();
        return flowRate * Math.max(toFollow, toResolve) / (accuracy * nominal);
    }

    /** How much more rarely than the smallest beads those of a kind are moved, as only wide wavelets hold them. */
    private double rarity(int kind) {
        double size = audit.kinds().radius(kind) / scene.radii().smallest();
        return Double.isFinite(size) ? scene.fluid().match(waves -> size * size * size, draining -> 1.0) : 1;
    }

    private void apply() {
        for (int k = 0; k < tuned.size(); k++) {
            tuned.get(k).resize(audit.kinds(), control.weights(k), control.factors(k));
        }
    }

    private void schedule(double elapsed, long moves) {
        double most = Math.max(MOST_MOVES, state.beadCount());
        double fewest = Math.max(FEWEST_MOVES, state.beadCount() / 4.0);
        lastReview = elapsed;
        nextReview = elapsed + Math.max(fewest, Math.min(most, (moves - changedAt) / 10.0)) / clock.rate();
    }

    private void log(String when, StageSettings settings) {
        BeadKinds kinds = audit.kinds();
        for (int kind = 0; LOG.isDebugEnabled() && kind < kinds.count(); kind++) {
            int own = kind;
            LOG.debug(
                    "Moves {} for {}, limited by {}: A0 = {}",
                    when,
                    kinds.describe(kind),
                    StepErrorWarnings.cause(control.limit(kind), kinds, kind, settings),
                    IntStream.range(0, tuned.size())
                            .mapToObj(k -> show(settings.fluid().amplitude() / Math.sqrt(control.weights(k)[own]))
                                    + " (" + tuned.get(k).name() + ")")
                            .collect(Collectors.joining(", ")));
        }
    }
}
