package wmcd;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import wmcd.move.MoveGenerator;

/** A generator within a stage: how often it is drawn from, and what became of its moves. */
final class Lane {
    /** Moves that hold a bonded bead, and moves that hold none. The second are rejected far less. */
    static final int BONDED = 0;

    static final int UNBONDED = 1;

    final MoveGenerator generator;
    final MoveGenerator.Scale scale;
    final boolean brownian;
    private final double nominalRate;

    /** By class, as are the counts. */
    final double[] factors = {1, 1};

    final long[] attempts = new long[2];
    final long[] accepted = new long[2];
    final double[] progress = new double[2];
    long draws;
    long beadsMoved;

    /** Moves for which recycling found no acceptable one. */
    long abandoned;

    Lane(MoveGenerator generator, double nominalRate) {
        this.generator = generator;
        this.nominalRate = nominalRate;
        scale = generator.scale();
        brownian = generator.isBrownian();
    }

    /** Moves are drawn at the higher class's factor, and the other's surplus is skipped. */
    double factor() {
        return Math.max(factors[BONDED], factors[UNBONDED]);
    }

    double rate() {
        return nominalRate * factor();
    }

    /** Moves per τ. */
    static double totalRate(List<Lane> lanes) {
        return lanes.stream().mapToDouble(Lane::rate).sum();
    }

    StageReport.MoveTally tally() {
        return new StageReport.MoveTally(
                generator.name(),
                rate(),
                factor(),
                attempts[BONDED] + attempts[UNBONDED],
                accepted[BONDED] + accepted[UNBONDED],
                beadsMoved);
    }

    void save(DataOutput out) throws IOException {
        for (int kind = BONDED; kind <= UNBONDED; kind++) {
            out.writeDouble(factors[kind]);
            out.writeLong(attempts[kind]);
            out.writeLong(accepted[kind]);
            out.writeDouble(progress[kind]);
        }
        out.writeLong(draws);
        out.writeLong(beadsMoved);
        out.writeLong(abandoned);
    }

    void restore(DataInput in) throws IOException {
        for (int kind = BONDED; kind <= UNBONDED; kind++) {
            factors[kind] = in.readDouble();
            if (!(factors[kind] > 0 && factors[kind] <= Calibration.LARGEST_FACTOR)) {
                throw new IOException("The saved stage has the calibration factor " + factors[kind]);
            }
            attempts[kind] = in.readLong();
            accepted[kind] = in.readLong();
            progress[kind] = in.readDouble();
        }
        draws = in.readLong();
        beadsMoved = in.readLong();
        abandoned = in.readLong();
    }
}
