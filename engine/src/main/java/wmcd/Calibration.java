package wmcd;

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

    private final World world;
    private final Scene scene;
    private final Sampler sampler;
    private final MoveTrial trial;
    private final Bondedness bondedness;
    private final double classAim;
    private final double fewestDraws;
    private final double budget;

    Calibration(World world, Dynamics dynamics, Scene scene) {
        this.world = world;
        this.scene = scene;
        sampler = dynamics.sampler();
        List<Field> walls = dynamics.fields().stream().filter(Field::confines).toList();
        trial = new MoveTrial(world, dynamics.temperature(), walls);
        bondedness = new Bondedness(world.topology());
        classAim = Math.sqrt(CLASSES_PER_RESULT) * dynamics.calibration();
        // So many draws with no rejection rule out a loss as large as the aim.
        fewestDraws = 5 / dynamics.calibration();
        double strictness = Dynamics.STANDARD_CALIBRATION / dynamics.calibration();
        double standardBudget = Math.max(LEAST_BUDGET, Math.min(MOST_BUDGET, BUDGET_PER_BEAD * world.beadCount()));
        budget = standardBudget * strictness * strictness;
    }

    /** Sets the factors of the Brownian lanes, and returns the relative standard error left in the clock. */
    double calibrate(List<Lane> lanes) {
        List<Lane> brownian = lanes.stream().filter(lane -> lane.brownian).toList();
        List<List<Probe>> byKind = new ArrayList<>();
        for (int kind = Lane.BONDED; kind <= Lane.UNBONDED; kind++) {
            if (bondedness.mixed || kind == bondedness.usual) {
                byKind.add(probes(brownian, kind));
            }
        }
        double[] positions = world.particles.positions();
        double[] start = positions.clone();
        try {
            relax();
            measure(byKind.stream().flatMap(List::stream).toList());
        } finally {
            scene.pickFrom(null);
            System.arraycopy(start, 0, positions, 0, start.length);
            world.particles.rebuild(world.box());
        }
        double error = 0;
        for (List<Probe> probes : byKind) {
            error = Math.max(error, settle(probes));
        }
        return error;
    }

    private List<Probe> probes(List<Lane> lanes, int kind) {
        int[] seeds = bondedness.mixed ? bondedness.beadsOf(kind) : null;
        return lanes.stream().map(lane -> new Probe(lane, kind, seeds)).toList();
    }

    /** Lets bonds and contacts settle, by the cheapest moves. Ten sweeps are about one relaxation time of a bond. */
    private void relax() {
        MoveGenerator steps = BrownianMoves.singleSteps(scene);
        Sampler exact = Samplers.barker();
        long beads = world.beadCount();
        for (long left = beads * Math.max(20, Math.min(400, 200_000 / beads)); left > 0; left--) {
            trial.attempt(steps.draw(), exact);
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
        List<ProgressMean> pools = new ArrayList<>();
        for (int k = 0; k < probes.size(); k++) {
            Probe probe = probes.get(k);
            if (probe.mean.batches() == 0) {
                probe.lane.factors[probe.kind] = probe.kind == Lane.UNBONDED ? probe.lane.factors[Lane.BONDED] : 1;
                continue;
            }
            ProgressMean pool = probe.mean;
            for (int before = k - 1; before >= 0 && isPoor(pool) && probe.isLike(probes.get(before)); before--) {
                if (pool.batches() >= FEWEST_BATCHES && pool.differsFrom(probes.get(before).mean)) {
                    break;
                }
                pool = pool.pooledWith(probes.get(before).mean);
            }
            double factor = 1 / Math.max(pool.mean(), 1 / LARGEST_FACTOR);
            probe.lane.factors[probe.kind] = factor;
            if (!bondedness.mixed) {
                probe.lane.factors[1 - probe.kind] = factor;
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

    private boolean isPoor(ProgressMean pool) {
        return pool.batches() < FEWEST_BATCHES || pool.relativeError() > 3 * classAim;
    }

    /** One class of moves being measured. */
    private final class Probe {
        final Lane lane;
        final int kind;
        final ProgressMean mean = new ProgressMean();
        private final int[] seeds;
        private long draws;
        private double cost;

        Probe(Lane lane, int kind, int[] seeds) {
            this.lane = lane;
            this.kind = kind;
            this.seeds = lane.generator.isSeeded() ? seeds : null;
        }

        boolean isLike(Probe other) {
            return lane.generator.family().equals(other.lane.generator.family());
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
                Move move = lane.generator.draw();
                draws++;
                cost += COST_OF_A_DRAW + (move == null ? 0 : move.size());
                if (move != null && bondedness.classOf(move) == kind) {
                    // Seeding from bonded beads alone finds a move less often the fewer of them it holds.
                    double weight = lane.generator.weight()
                            * (seeds != null && kind == Lane.BONDED
                                    ? (double) move.size() / bondedness.bondedIn(move)
                                    : 1);
                    weights += weight;
                    progress += weight * trial.attempt(move, sampler);
                }
            }
            mean.add(progress, weights);
        }
    }
}
