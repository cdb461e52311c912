package wmcd.internal.integrate;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import wmcd.fluid.FarField;
import wmcd.internal.accuracy.MoveOutcome;
import wmcd.internal.accuracy.StepAudit;
import wmcd.move.Move;
import wmcd.move.Scene;
import wmcd.sampler.GuidedSampler;
import wmcd.sampler.Sampler;
import wmcd.system.RandomStream;

/**
 * The heart of a stage. Again and again: pick a channel in proportion to its rate, draw a move from it, let the sampler
 * decide, and count.
 */
final class MoveLoop {
    /** Without a cap, recycling in a jammed state would never end. */
    static final int MOST_TRIES = 100;

    private final MoveCounts counts;
    private final MoveChannel[] channels;

    /** Where each channel's share of the non-negative longs ends, but for the last's. */
    private final long[] limits;

    /** The time that fields see after so many moves; null where there are none. */
    private final LongToDoubleFunction fieldTime;

    private final Scene scene;
    private final RandomStream random;
    private final Sampler sampler;
    private final boolean recycles;
    private final MoveTrial trial;
    private final MoveClasses classes;

    /** Null for a small system, or where no move is drawn around a bead. */
    private final SlidingWindow window;

    /** Null where every move is made alone. */
    private final MoveQueue queue;

    private final StepAudit audit;

    /** Whether each class of move has its own factor, so that a surplus of the other is skipped. */
    private final boolean skipsSurplus;

    /** Null unless moves are drawn around some kinds of bead more often than around others. */
    private SeedPools pools;

    private long moves;

    MoveLoop(
            SimulationState state,
            Scene scene,
            StageSettings settings,
            Sampler sampler,
            MoveCounts counts,
            StepAudit audit,
            LongToDoubleFunction timeAfter) {
        List<MoveChannel> channels = counts.channels();
        this.counts = counts;
        this.channels = channels.toArray(MoveChannel[]::new);
        fieldTime = settings.fields().isEmpty() ? null : timeAfter;
        limits = new long[channels.size() - 1];
        readRates();
        random = state.random;
        this.sampler = sampler;
        recycles = sampler.recycles();
        trial = new MoveTrial(state, settings.temperature(), settings.fields());
        boolean onMesh = settings.fluid().match(fluid -> fluid.farField() == FarField.MESH, draining -> false);
        window = SlidingWindow.suits(state.beadCount(), channels) ? new SlidingWindow(scene, trial, onMesh) : null;
        classes = new MoveClasses(state.topology());
        this.audit = audit;
        skipsSurplus = classes.mixed && !settings.isAdaptive();
        if (settings.isAdaptive() && audit.kinds().count() > 1) {
            int[] beads = IntStream.range(0, state.beadCount()).toArray();
            pools = window == null ? new SeedPools(scene, audit.kinds(), beads, 1) : window.splitBy(audit.kinds());
        }
        this.scene = scene;
        queue = sampler instanceof GuidedSampler guided && !skipsSurplus
                ? new MoveQueue(scene, guided, trial, classes, counts, fieldTime)
                : null;
    }

    /** Takes up the channels' present rates. */
    void readRates() {
        double rate = MoveChannel.totalRate(List.of(channels));
        double sum = 0;
        for (int k = 0; k < limits.length; k++) {
            sum += channels[k].rate();
            limits[k] = (long) (sum / rate * 0x1p63);
        }
    }

    void setTemperature(double temperature) {
        trial.setTemperature(temperature);
    }

    long moves() {
        return moves;
    }

    void runTo(long due) {
        try {
            while (moves < due) {
                long pause = window == null ? due : Math.min(due, slideWindow());
                for (; moves < pause; moves++) {
                    move(pick());
                }
            }
            emptyQueue();
        } finally {
            moves = queue == null ? moves : queue.abandon(moves);
        }
    }

    void save(DataOutput out) throws IOException {
        out.writeLong(moves);
        for (MoveChannel channel : channels) {
            out.writeInt(channel.untilAudit);
            out.writeInt(channel.auditStride);
        }
        if (window != null) {
            window.save(out);
        }
    }

    void restore(DataInput in) throws IOException {
        moves = in.readLong();
        for (MoveChannel channel : channels) {
            channel.untilAudit = in.readInt();
            channel.auditStride = in.readInt();
        }
        if (window != null) {
            window.restore(in);
            splitWindowAgain();
        }
    }

    /** Returns the count of moves at which it next slides. */
    private long slideWindow() {
        if (window.isOrderDue(moves)) {
            emptyQueue();
            window.renewOrder();
            splitWindowAgain();
        }
        return window.aim(moves);
    }

    private void splitWindowAgain() {
        pools = pools == null ? null : window.splitBy(audit.kinds());
    }

    private void emptyQueue() {
        if (queue != null) {
            queue.makeAll();
        }
    }

    private MoveChannel pick() {
        long ticket = random.bits() >>> 1;
        long passed = 0;
        for (long limit : limits) {
            passed += (limit - ticket) >>> 63;
        }
        return channels[(int) passed];
    }

    private void move(MoveChannel channel) {
        channel.draws++;
        int seedKind = pools == null ? 0 : selectSeeds(channel);
        if (queue != null && channel.local != null && channel.untilAudit > 1) {
            channel.untilAudit--;
            queue.add(channel, channel.local, moves);
        } else {
            moveAlone(channel, seedKind);
        }
    }

    private void moveAlone(MoveChannel channel, int seedKind) {
        emptyQueue();
        if (fieldTime != null) {
            trial.setTime(fieldTime.applyAsDouble(moves));
        }
        Move move = channel.generator.draw();
        int standsFor = channel.brownian && --channel.untilAudit <= 0 ? beginAudit(channel, move) : 0;
        for (int tries = 1; move != null; tries++) {
            int kind = classes.classOf(move, move.part(0));
            if (skipsSurplus && random.uniform() * channel.factor() > channel.factors[kind]) {
                return;
            }
            if (standsFor == 0) {
                trial.attempt(move, sampler);
            } else {
                double factor = channel.kindFactors == null ? channel.factors[kind] : channel.kindFactors[seedKind];
                attemptAudited(channel, move, tries == 1 ? standsFor / factor : 0, standsFor);
            }
            counts.count(channel, kind, move.size(), channel.generator.lastSize(), trial.kept() ? 1 : 0);
            if (!recycles || !channel.brownian || trial.kept()) {
                return;
            }
            if (tries == MOST_TRIES) {
                channel.abandoned++;
                return;
            }
            move = channel.generator.redraw();
        }
    }

    /** Picks the kind of bead that a channel's next move is drawn around. */
    private int selectSeeds(MoveChannel channel) {
        if (channel.kindLimits == null) {
            scene.pickFrom(null);
            return 0;
        }
        int kind = channel.pickKind(random.uniform());
        pools.select(kind);
        return kind;
    }

    /** Returns the number of draws that this one stands for. */
    private int beginAudit(MoveChannel channel, Move move) {
        int standsFor = channel.auditStride;
        audit.countDraw(channel.index, move);
        channel.auditStride = audit.stride(channel.index);
        channel.untilAudit = channel.auditStride;
        return standsFor;
    }

    private void attemptAudited(MoveChannel channel, Move move, double nominal, double actual) {
        audit.before(move);
        MoveOutcome outcome = trial.audit(move, sampler);
        audit.after(channel.index, StepAudit.EVERY_KIND, move, nominal, actual, outcome);
    }
}
