package wmcd.internal.integrate;

import java.util.ArrayList;
import java.util.List;
import wmcd.energy.Field;
import wmcd.move.BrownianMoves;
import wmcd.move.Move;
import wmcd.move.MoveGenerator;
import wmcd.move.Scene;
import wmcd.sampler.Sampler;
import wmcd.sampler.Samplers;

/**
 * Measures what each class of Brownian move achieves, so that it can be tried more often by the inverse. Nothing
 * drives the beads meanwhile, as real drift must not be calibrated away, and afterwards they are put back.
 */
final class Calibration {
    /** Keeps a jammed system from asking for moves without end. Its acceptance is warned of. */
    static final double LARGEST_FACTOR = 20;

    /** A dynamic result draws on about this many classes, whose errors are independent. */
    private static final int CLASSES_PER_RESULT = 3;

    private static final int MOVES_PER_BATCH = 100;
    private static final int FEWEST_BATCHES = 16;

    /** The bead-moves that one class may cost at the standard precision, per bead and within limits. */
    private static final double BUDGET_PER_BEAD = 3000;

    private static final double LEAST_BUDGET = 3e6;
    private static final double MOST_BUDGET = 1e7;

    /** What a draw costs before it moves anything, in bead-moves. */
    private static final int COST_OF_A_DRAW = 2;

    private final SimulationState state;
    private final Scene scene;
    private final Sampler sampler;
    private final MoveTrial trial;
    private final MoveClasses classes;
    private final double classAim;
    private final double fewestDraws;
    private final double budget;

    Calibration(SimulationState state, StageSettings settings, Scene scene) {
        this.state = state;
        this.scene = scene;
        sampler = settings.sampler();
        List<Field> walls = settings.fields().stream().filter(Field::confines).toList();
        trial = new MoveTrial(state, settings.temperature(), walls);
        classes = new MoveClasses(state.topology());
        classAim = Math.sqrt(CLASSES_PER_RESULT) * settings.calibration();
        // So many draws with no rejection rule out a loss as large as the aim.
        fewestDraws = 5 / settings.calibration();
        double strictness = StageSettings.STANDARD_CALIBRATION / settings.calibration();
        double standardBudget = Math.max(LEAST_BUDGET, Math.min(MOST_BUDGET, BUDGET_PER_BEAD * state.beadCount()));
        budget = standardBudget * strictness * strictness;
    }

    /** Sets the factors of the Brownian channels, and returns the relative standard error left in the clock. */
    double calibrate(List<MoveChannel> channels) {
        List<MoveChannel> brownian =
                channels.stream().filter(channel -> channel.brownian).toList();
        List<List<Probe>> byKind = new ArrayList<>();
        for (int kind = MoveChannel.BONDED; kind <= MoveChannel.UNBONDED; kind++) {
            if (classes.mixed || kind == classes.usual) {
                byKind.add(probes(brownian, kind));
            }
        }
        double[] positions = state.particles.positions();
        double[] start = positions.clone();
        try {
            relax();
            measure(byKind.stream().flatMap(List::stream).toList());
        } finally {
            scene.pickFrom(null);
            System.arraycopy(start, 0, positions, 0, start.length);
            state.particles.rebuild(state.box());
        }
        double error = 0;
        for (List<Probe> probes : byKind) {
            error = Math.max(error, settle(probes));
        }
        return error;
    }

    private List<Probe> probes(List<MoveChannel> channels, int kind) {
        int[] seeds = classes.mixed ? classes.beadsOf(kind) : null;
        return channels.stream().map(channel -> new Probe(channel, kind, seeds)).toList();
    }

    /** Lets bonds and contacts settle, by the cheapest moves. Ten sweeps are about one relaxation time of a bond. */
    private void relax() {
        MoveGenerator steps = BrownianMoves.singleSteps(scene);
        Sampler exact = Samplers.barker();
        long beads = state.beadCount();
        for (long left = beads * Math.max(20, Math.min(400, 200_000 / beads)); left > 0; left--) {
            Move step = steps.draw();
            if (step != null) {
                trial.attempt(step, exact);
            }
        }
    }

    /** Takes batches from each class in turn, so that they all see many configurations. */
    private void measure(List<Probe> probes) {
        List<Probe> unfinished = new ArrayList<>(probes);
        while (!unfinished.isEmpty()) {
            unfinished.forEach(Probe::takeBatch);
            unfinished.removeIf(Probe::isFinished);
        }
    }

    /** Sets the factors of one kind of move, pooling a class that is poorly known with its neighbours. */
    private double settle(List<Probe> probes) {
        List<MeanSquareStep> pools = new ArrayList<>();
        for (int k = 0; k < probes.size(); k++) {
            Probe probe = probes.get(k);
            if (probe.mean.batches() == 0) {
                probe.channel.factors[probe.kind] =
                        probe.kind == MoveChannel.UNBONDED ? probe.channel.factors[MoveChannel.BONDED] : 1;
                continue;
            }
            MeanSquareStep pool = probe.mean;
            for (int before = k - 1; before >= 0 && isPoor(pool) && probe.isLike(probes.get(before)); before--) {
                if (pool.batches() >= FEWEST_BATCHES && pool.differsFrom(probes.get(before).mean)) {
                    break;
                }
                pool = pool.pooledWith(probes.get(before).mean);
            }
            double factor = 1 / Math.max(pool.mean(), 1 / LARGEST_FACTOR);
            probe.channel.factors[probe.kind] = factor;
            if (!classes.mixed) {
                probe.channel.factors[1 - probe.kind] = factor;
            }
            if (pool.batches() >= FEWEST_BATCHES / 2) {
                pools.add(pool);
            }
        }
        double variance = pools.stream()
                .mapToDouble(pool -> pool.relativeError() * pool.relativeError())
                .average()
                .orElse(0);
        return Math.sqrt(variance / Math.max(1, Math.min(CLASSES_PER_RESULT, pools.size())));
    }

    private boolean isPoor(MeanSquareStep pool) {
        return pool.batches() < FEWEST_BATCHES || pool.relativeError() > 3 * classAim;
    }

    /** One class of moves being measured. */
    private final class Probe {
        final MoveChannel channel;
        final int kind;
        final MeanSquareStep mean = new MeanSquareStep();
        private final int[] seeds;
        private long draws;
        private double cost;

        Probe(MoveChannel channel, int kind, int[] seeds) {
            this.channel = channel;
            this.kind = kind;
            this.seeds = channel.generator.isSeeded() ? seeds : null;
        }

        boolean isLike(Probe other) {
            return channel.generator.family().equals(other.channel.generator.family());
        }

        boolean isFinished() {
            boolean absent = mean.batches() == 0 && draws >= fewestDraws;
            boolean known = draws >= fewestDraws && mean.batches() >= FEWEST_BATCHES && mean.relativeError() < classAim;
            return absent || known || cost >= budget;
        }

        void takeBatch() {
            scene.pickFrom(seeds);
            double weights = 0;
            double progress = 0;
            double costLimit = cost + budget / (2 * FEWEST_BATCHES);
            for (int k = 0; k < MOVES_PER_BATCH && cost < costLimit; k++) {
                Move move = channel.generator.draw();
                draws++;
                cost += COST_OF_A_DRAW + (move == null ? 0 : move.size());
                if (move != null && classes.classOf(move, move.part(0)) == kind) {
                    // Seeding from bonded beads alone finds a move less often the fewer of them it holds.
                    double weight = channel.generator.weight()
                            * (seeds != null && kind == MoveChannel.BONDED
                                    ? (double) move.size() / classes.bondedIn(move, move.part(0))
                                    : 1);
                    weights += weight;
                    progress += weight * trial.attempt(move, sampler);
                }
            }
            mean.add(progress, weights);
        }
    }
}
