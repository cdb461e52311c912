package wmcd;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import wmcd.fluid.Hydrodynamics;
import wmcd.move.Move;
import wmcd.move.MoveGenerator;
import wmcd.move.Scene;
import wmcd.sampler.Sampler;
import wmcd.system.RandomStream;

/**
 * The heart of a stage. Again and again: pick a lane in proportion to its rate, draw a move from it, let the sampler
 * decide, and count.
 */
final class MoveLoop {
    /** Without a cap, recycling in a jammed state would never end. */
    static final int MOST_TRIES = 100;

    final AcceptanceHistogram byLambda;
    final AcceptanceHistogram byWavenumber = new AcceptanceHistogram(1);

    private final Lane[] lanes;

    /** Where each lane's share of the non-negative longs ends, but for the last's. */
    private final long[] limits;

    /** The time that fields see after so many moves; null where there are none. */
    private final LongToDoubleFunction fieldTime;

    private final RandomStream random;
    private final Sampler sampler;
    private final boolean recycles;
    private final MoveTrial trial;
    private final Bondedness bondedness;

    /** Null for a small system, or where no move is drawn around a bead. */
    private final Spotlight spotlight;

    private long moves;

    MoveLoop(World world, Scene scene, Dynamics dynamics, List<Lane> lanes, LongToDoubleFunction timeAfter) {
        this.lanes = lanes.toArray(Lane[]::new);
        fieldTime = dynamics.fields().isEmpty() ? null : timeAfter;
        limits = new long[lanes.size() - 1];
        readRates();
        random = world.random;
        sampler = dynamics.sampler();
        recycles = sampler.recycles();
        trial = new MoveTrial(world, dynamics.temperature(), dynamics.fields());
        boolean lit = world.beadCount() >= Spotlight.FEWEST_BEADS
                && lanes.stream().anyMatch(lane -> lane.generator.isSeeded());
        spotlight = lit ? new Spotlight(scene, trial, Tour.through(world)) : null;
        bondedness = new Bondedness(world.topology());
        byLambda = new AcceptanceHistogram(dynamics.fluid() instanceof Hydrodynamics fluid ? fluid.lambdaMin() : 1);
    }

    /** Takes up the lanes' present rates. */
    void readRates() {
        double rate = Lane.totalRate(List.of(lanes));
        double sum = 0;
        for (int k = 0; k < limits.length; k++) {
            sum += lanes[k].rate();
            limits[k] = (long) (sum / rate * 0x1p63);
        }
    }

    long moves() {
        return moves;
    }

    void runTo(long due) {
        while (moves < due) {
            long pause = spotlight == null ? due : Math.min(due, spotlight.aim(moves));
            for (; moves < pause; moves++) {
                if (fieldTime != null) {
                    trial.setTime(fieldTime.applyAsDouble(moves));
                }
                move(pick());
            }
        }
    }

    void save(DataOutput out) throws IOException {
        out.writeLong(moves);
        byLambda.save(out);
        byWavenumber.save(out);
        if (spotlight != null) {
            spotlight.save(out);
        }
    }

    void restore(DataInput in) throws IOException {
        moves = in.readLong();
        byLambda.restore(in);
        byWavenumber.restore(in);
        if (spotlight != null) {
            spotlight.restore(in);
        }
    }

    private Lane pick() {
        long ticket = random.bits() >>> 1;
        long passed = 0;
        for (long limit : limits) {
            passed += (limit - ticket) >>> 63;
        }
        return lanes[(int) passed];
    }

    private void move(Lane lane) {
        lane.draws++;
        Move move = lane.generator.draw();
        for (int tries = 1; move != null; tries++) {
            int kind = bondedness.classOf(move);
            if (bondedness.mixed && random.uniform() * lane.factor() > lane.factors[kind]) {
                return;
            }
            lane.progress[kind] += trial.attempt(move, sampler);
            count(lane, kind, move, trial.kept() ? 1 : 0);
            if (!recycles || !lane.brownian || trial.kept()) {
                return;
            }
            if (tries == MOST_TRIES) {
                lane.abandoned++;
                return;
            }
            move = lane.generator.redraw();
        }
    }

    private void count(Lane lane, int kind, Move move, int kept) {
        lane.attempts[kind]++;
        lane.accepted[kind] += kept;
        lane.beadsMoved += move.size();
        if (lane.scale != MoveGenerator.Scale.NONE) {
            (lane.scale == MoveGenerator.Scale.RADIUS ? byLambda : byWavenumber).count(lane.generator.lastSize(), kept);
        }
    }
}
