package wmcd.internal.integrate;

import java.util.List;
import java.util.stream.IntStream;
import wmcd.internal.accuracy.BeadKinds;
import wmcd.internal.accuracy.StepAudit;
import wmcd.internal.accuracy.StepControl;
import wmcd.move.Move;
import wmcd.move.Scene;
import wmcd.sampler.Sampler;

/**
 * Tries each channel's moves on each kind of bead equally often, however rare they are in the stage, so that their
 * sizes can be chosen before it starts. The stage's fields act. Closing it puts the beads back.
 */
final class TrialMoves implements AutoCloseable {
    /** A channel's trial ends when it has moved this many beads for each draw that was asked for. */
    private static final int BEADS_PER_DRAW = 250;

    /** The channels take turns this often, so that they all see several configurations. */
    private static final int TURNS = 8;

    /** A band's moves hold up to this many times the beads of the band before. */
    private static final int GROWTH_PER_BAND = 8;

    private final SimulationState state;
    private final Scene scene;
    private final List<MoveChannel> channels;
    private final StepAudit audit;
    private final StepControl control;
    private final BeadKinds kinds;
    private final MoveTrial trial;
    private final int[][] seeds;
    private final double[] start;

    TrialMoves(
            SimulationState state,
            StageSettings settings,
            Scene scene,
            List<MoveChannel> channels,
            StepAudit audit,
            StepControl control) {
        this.state = state;
        this.scene = scene;
        this.channels = channels;
        this.audit = audit;
        this.control = control;
        kinds = audit.kinds();
        trial = new MoveTrial(state, settings.temperature(), settings.fields());
        seeds = kinds.split(IntStream.range(0, state.beadCount()).toArray());
        start = state.particles.positions().clone();
    }

    /** Makes about so many moves of each channel and kind, and hands their audit to the control. */
    void make(int draws, Sampler sampler) {
        int rounds = (int) Math.ceil(Math.max(draws / Math.sqrt(kinds.count()), Math.min(draws, 60)) / TURNS);
        double budget = (double) draws * BEADS_PER_DRAW / TURNS;
        Tally[] tallies =
                channels.stream().map(channel -> new Tally(channel, sampler)).toArray(Tally[]::new);
        for (int turn = 1; turn <= TURNS; turn++) {
            double expectedSize = 1;
            for (Tally tally : tallies) {
                boolean seeded = tally.channel.generator.isSeeded();
                if ((seeded ? expectedSize * kinds.count() : state.beadCount()) > TURNS * budget) {
                    continue;
                }
                for (int round = 0; round < rounds && tally.beadsMoved < turn * budget; round++) {
                    tally.drawOnceForEachKind();
                }
                expectedSize = GROWTH_PER_BAND * tally.beadsMoved / (tally.rounds * kinds.count());
            }
        }
        for (Tally tally : tallies) {
            tally.handOver();
        }
    }

    @Override
    public void close() {
        scene.pickFrom(null);
        rewind();
    }

    /** Puts the beads back, since trials would otherwise relax the very strains that call for small moves. */
    void rewind() {
        System.arraycopy(start, 0, state.particles.positions(), 0, start.length);
        state.particles.rebuild(state.box());
    }

    /** One channel's trial. */
    private final class Tally {
        final MoveChannel channel;
        final Sampler sampler;
        final double[] importances = new double[kinds.count()];
        final double[] made = new double[kinds.count()];
        double beadsMoved;
        double rounds;

        Tally(MoveChannel channel, Sampler sampler) {
            this.sampler = sampler;
            this.channel = channel;
        }

        void drawOnceForEachKind() {
            rounds++;
            if (!channel.generator.isSeeded()) {
                attempt(StepAudit.EVERY_KIND);
                return;
            }
            for (int kind = 0; kind < kinds.count(); kind++) {
                if (channel.moves(kind)) {
                    scene.pickFrom(seeds[kind]);
                    attempt(kind);
                }
            }
        }

        private void attempt(int kind) {
            Move move = channel.generator.draw();
            audit.countDraw(channel.index, move);
            if (move == null) {
                return;
            }
            double importance = 1;
            if (kind != StepAudit.EVERY_KIND) {
                importance = inverseChanceOfSeed(move, kind);
                importances[kind] += importance;
                made[kind]++;
            }
            beadsMoved += move.size();
            audit.before(move);
            audit.after(channel.index, kind, move, importance, importance, trial.audit(move, sampler));
        }

        /** In the stage, the same move could be drawn around any of its members, in proportion to their weights. */
        private double inverseChanceOfSeed(Move move, int kind) {
            double[] weights = control.weights(channel.index);
            double all = 0;
            double own = 0;
            for (int member = 0; member < move.size(); member++) {
                int other = kinds.of(move.bead(member));
                all += weights[other];
                own += other == kind ? weights[other] : 0;
            }
            return own > 0 ? all / own : 1;
        }

        void handOver() {
            double[] times = new double[kinds.count()];
            double[] scales = new double[kinds.count()];
            for (int kind = 0; kind < times.length; kind++) {
                double fraction = channel.generator.isSeeded() ? kinds.fraction(kind) : 1;
                times[kind] = rounds / (channel.nominalRate() * fraction * control.weights(channel.index)[kind]);
                scales[kind] = made[kind] > 0 ? made[kind] / importances[kind] : 1;
            }
            control.takeTrial(channel.index, times, scales);
        }
    }
}
