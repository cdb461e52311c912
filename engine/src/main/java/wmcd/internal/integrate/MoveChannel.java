package wmcd.internal.integrate;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import wmcd.internal.accuracy.BeadKinds;
import wmcd.move.LocalGenerator;
import wmcd.move.MoveGenerator;

/** A generator within a stage: how often it is drawn from, and what became of its moves. */
public final class MoveChannel {
    /** Moves that hold a bonded bead, and moves that hold none. The second are rejected far less. */
    static final int BONDED = 0;

    static final int UNBONDED = 1;

    /** Far more than there are kinds of bead, so that few steps hold the limit of one. */
    private static final int KIND_STEPS = 512;

    final MoveGenerator generator;

    /** The same, if its moves can wait in a {@link MoveQueue}; otherwise null. */
    final LocalGenerator local;

    final MoveGenerator.Scale scale;
    final boolean brownian;
    private final double nominalRate;

    /** The present kT over that of the nominal rate, for a Brownian move. */
    double warming = 1;

    /** The part of its moves that a ceiling on the acceptance lets through, which the rate makes up for. */
    double ceiling = 1;

    /** By class, as are the counts. */
    final double[] factors = {1, 1};

    final long[] attempts = new long[2];
    final long[] accepted = new long[2];
    long draws;
    long beadsMoved;

    /** Moves for which recycling found no acceptable one. */
    long abandoned;

    /** Its place among the stage's Brownian channels, which are audited; −1 for any other. */
    final int index;

    /** The draws that are to pass before the next one is audited, and how many that one will stand for. */
    int untilAudit;

    int auditStride = 1;

    /** The mean weight of the beads that moves are drawn around, by which the rate is multiplied. */
    private double meanWeight = 1;

    /** By kind of bead: whether its moves can hold any. Null until the moves are sized by kind. */
    private boolean[] movesKind;

    /** The fraction of all beads that moves are drawn around. Draws around the others would find no move. */
    private double seedFraction = 1;

    /** By kind of bead: the calibration factor, and the probability of a seed of it or of an earlier kind. */
    double[] kindFactors;

    double[] kindLimits;

    /** For each of equal steps in that probability, the kind at its start. */
    private final byte[] kindAtStep = new byte[KIND_STEPS];

    MoveChannel(MoveGenerator generator, double nominalRate, int index) {
        this.index = index;
        this.generator = generator;
        this.nominalRate = nominalRate;
        local = generator instanceof LocalGenerator near && near.isSeeded() ? near : null;
        scale = generator.scale();
        brownian = generator.isBrownian();
    }

    /** Moves are drawn at the higher class's factor, and the other's surplus is skipped. */
    public double factor() {
        return Math.max(factors[BONDED], factors[UNBONDED]);
    }

    public double rate() {
        return nominalRate * warming * factor() * meanWeight * seedFraction / ceiling;
    }

    /** Draws per τ before any calibration, at the fluid's own A0. */
    double nominalRate() {
        return nominalRate * warming;
    }

    /** From now on, moves are drawn only around the kinds of bead that they can move. */
    void sortBy(BeadKinds kinds) {
        movesKind = kinds.having(generator::canMove);
        if (IntStream.range(0, kinds.count()).noneMatch(this::moves)) {
            Arrays.fill(movesKind, true);
        }
        seedFraction = IntStream.range(0, kinds.count())
                .filter(this::isDrawnFor)
                .mapToDouble(kinds::fraction)
                .sum();
    }

    boolean moves(int kind) {
        return movesKind[kind];
    }

    private boolean isDrawnFor(int kind) {
        return movesKind[kind] || !generator.isSeeded();
    }

    /** Gives each kind of bead its weight, and has moves drawn around it more often by that and by its factor. */
    void resize(BeadKinds kinds, double[] weights, double[] calibration) {
        generator.beadWeights().set(kinds.table(), weights);
        kindFactors = calibration.clone();
        kindLimits = new double[weights.length];
        meanWeight = 0;
        double sum = 0;
        for (int kind = 0; kind < weights.length; kind++) {
            double fraction = isDrawnFor(kind) ? kinds.fraction(kind) / seedFraction : 0;
            meanWeight += fraction * weights[kind];
            sum += fraction * weights[kind] * calibration[kind];
            kindLimits[kind] = sum;
        }
        for (int kind = 0; kind < weights.length; kind++) {
            kindLimits[kind] /= sum;
        }
        for (int step = 0, kind = 0; step < KIND_STEPS; step++) {
            kind = kindFrom(kind, (double) step / KIND_STEPS);
            kindAtStep[step] = (byte) kind;
        }
        Arrays.fill(factors, sum / meanWeight);
    }

    /** The kind of bead to draw a move around. It takes as long for many kinds as for two. */
    int pickKind(double uniform) {
        return kindFrom(kindAtStep[(int) (uniform * KIND_STEPS)], uniform);
    }

    private int kindFrom(int earliest, double uniform) {
        int kind = earliest;
        while (uniform >= kindLimits[kind]) {
            kind++;
        }
        return kind;
    }

    double seedFraction() {
        return seedFraction;
    }

    double meanWeight() {
        return meanWeight;
    }

    /** Moves per τ. */
    static double totalRate(List<MoveChannel> channels) {
        return channels.stream().mapToDouble(MoveChannel::rate).sum();
    }

    public String name() {
        return generator.name();
    }

    public long attempts() {
        return attempts[BONDED] + attempts[UNBONDED];
    }

    public long accepted() {
        return accepted[BONDED] + accepted[UNBONDED];
    }

    public long beadsMoved() {
        return beadsMoved;
    }

    void saveFactors(DataOutput out) throws IOException {
        out.writeDouble(factors[BONDED]);
        out.writeDouble(factors[UNBONDED]);
    }

    void restoreFactors(DataInput in) throws IOException {
        for (int kind = BONDED; kind <= UNBONDED; kind++) {
            factors[kind] = in.readDouble();
            if (!(factors[kind] > 0 && factors[kind] <= Calibration.LARGEST_FACTOR)) {
                throw new IOException("The saved stage has the calibration factor " + factors[kind]);
            }
        }
    }

    void saveCounts(DataOutput out) throws IOException {
        for (int kind = BONDED; kind <= UNBONDED; kind++) {
            out.writeLong(attempts[kind]);
            out.writeLong(accepted[kind]);
        }
        out.writeLong(draws);
        out.writeLong(beadsMoved);
        out.writeLong(abandoned);
    }

    /** @param version of the section; 0 in checkpoint format 1. Each version has dropped a number from each class. */
    void restoreCounts(DataInput in, int version) throws IOException {
        for (int kind = BONDED; kind <= UNBONDED; kind++) {
            if (version < 1) {
                in.readDouble();
            }
            attempts[kind] = in.readLong();
            accepted[kind] = in.readLong();
            if (version < 2) {
                in.readDouble();
            }
        }
        draws = in.readLong();
        beadsMoved = in.readLong();
        abandoned = in.readLong();
    }
}
