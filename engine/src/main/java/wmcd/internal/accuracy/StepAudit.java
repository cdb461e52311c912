package wmcd.internal.accuracy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import wmcd.internal.neighbour.Particles;
import wmcd.move.Move;

/**
 * Compares what a stage's moves did with what Brownian dynamics would have done, for each channel and kind of bead.
 * The loop shows it a sample of its moves: each one {@link #before} it is made, and {@link #after}.
 */
public final class StepAudit {
    public static final int EVERY_KIND = -1;

    /** A channel has every move audited until it has had this many, or moved this many beads. */
    private static final int FULLY_AUDITED = 4000;

    private static final int FULLY_AUDITED_BEADS = 2_000_000;

    /** After that, one in so many is, and fewer still once as many again have been audited. Each costs about a move. */
    private static final int STRIDE = 7;

    private static final int LAST_STRIDE = 43;

    /** What a draw costs beyond its members, in moves of one bead, and what one that finds none costs. */
    private static final double COST_OF_A_DRAW = 2;

    private static final double COST_OF_NO_MOVE = 0.1;

    final BeadKinds kinds;
    final Crowding crowding;
    final ErrorModel model;

    /** The moves since the controller last looked, and all those before. */
    final ChannelSums[] latest;

    final ChannelSums[] earlier;

    private final SlowModes modes;

    /** Null if the turning of bonds counts for no kind. */
    private final BondTurns turns;

    private final boolean[] variedStrain;
    private final double[] untilThinned;

    /**
     * @param variedStrain for each channel, whether some of its moves strain the beads far more than others
     * @param crowdingRadius within which a bead's neighbours are counted; 0 where beads do not meet
     */
    public StepAudit(
            Particles particles, BeadKinds kinds, ErrorModel model, boolean[] variedStrain, double crowdingRadius) {
        this.variedStrain = variedStrain.clone();
        this.kinds = kinds;
        this.model = model;
        modes = new SlowModes(particles, kinds);
        turns = IntStream.range(0, kinds.count()).anyMatch(model::countsTurning)
                ? new BondTurns(particles, kinds)
                : null;
        crowding = new Crowding(particles, kinds, crowdingRadius);
        latest = emptySums();
        earlier = emptySums();
        untilThinned = new double[variedStrain.length];
        auditFully();
    }

    public BeadKinds kinds() {
        return kinds;
    }

    /** The number of a channel's draws that the next audited one stands for. */
    public int stride(int channel) {
        return untilThinned[channel] > 0 ? 1 : untilThinned[channel] > -1 ? STRIDE : LAST_STRIDE;
    }

    /** @param move null for a draw that found no bead */
    public void countDraw(int channel, Move move) {
        latest[channel].draws++;
        latest[channel].cost += move == null ? COST_OF_NO_MOVE : COST_OF_A_DRAW + move.size();
        untilThinned[channel] -=
                Math.max(1.0 / FULLY_AUDITED, move == null ? 0 : move.size() / (double) FULLY_AUDITED_BEADS);
    }

    public void before(Move move) {
        modes.project(move);
        if (turns != null) {
            turns.project(move);
        }
    }

    /**
     * @param onlyKind the one kind that it counts for, or {@link #EVERY_KIND}
     * @param nominal how many moves it stands for at the rate before calibration; 0 for a recycled attempt
     * @param actual how many it stands for at the rate at which they are made
     */
    public void after(int channel, int onlyKind, Move move, double nominal, double actual, MoveOutcome outcome) {
        ChannelSums sums = latest[channel];
        double loss = 1 - outcome.progress;
        double realised = actual * outcome.progress;
        double uneven = outcome.distortion * ErrorModel.unevenness(move.size(), sums.variedStrain);
        double selves = 0;
        for (int k = 0; k < modes.touchedCount; k++) {
            selves += modes.self[modes.touched[k]];
        }
        for (int k = 0; k < modes.touchedCount; k++) {
            int kind = modes.touched[k];
            if (onlyKind != EVERY_KIND && kind != onlyKind) {
                continue;
            }
            double weight = nominal * (modes.translation[kind] + modes.rotation[kind]);
            double part = modes.self[kind] / selves;
            sums.add(kind, Sum.WEIGHT, weight);
            sums.add(kind, Sum.WEIGHT_SQUARED, weight * weight);
            sums.add(kind, Sum.LOSS, weight * loss);
            sums.add(kind, Sum.LOSS_SQUARED, weight * weight * loss * loss);
            sums.add(kind, Sum.UNEVEN_LOSS, weight * uneven);
            sums.add(kind, Sum.HEAT, weight * outcome.heat);
            sums.add(kind, Sum.HEAT_SQUARED, weight * weight * outcome.heat * outcome.heat);
            sums.add(kind, Sum.TRANSLATION_JUMP, nominal * modes.translation4[kind] * outcome.step4);
            sums.add(kind, Sum.ROTATION_JUMP, nominal * modes.rotation4[kind] * outcome.step4);
            sums.add(kind, Sum.INERTIA, nominal * modes.inertia[kind]);
            sums.add(kind, Sum.DRIFT, nominal * part * outcome.driftAsked);
            sums.add(kind, Sum.DRIFT_LOSS, nominal * part * (outcome.driftAsked - outcome.driftDelivered));
            sums.add(kind, Sum.DRIFT_DRIVEN, nominal * part * 2 * outcome.heat);
            sums.add(kind, Sum.DRIFT_REALISED, actual * part * outcome.driftDelivered);
            sums.add(kind, Sum.SELF, nominal * modes.self[kind]);
            sums.add(kind, Sum.SELF_REALISED, realised * modes.self[kind]);
            sums.add(kind, Mode.TRANSLATION, modes.translation[kind], nominal, realised, loss);
            sums.add(kind, Mode.ROTATION, modes.rotation[kind], nominal, realised, loss);
            if (model.countsTurning(kind)) {
                sums.add(kind, Mode.TURNING, turns.turning[kind], nominal, realised, loss);
            }
        }
        if (onlyKind == EVERY_KIND) {
            crowding.record(move, nominal, outcome.distortion);
        }
    }

    /** The error of the stage so far. */
    public StepError error() {
        ChannelSums[] all = emptySums();
        for (int channel = 0; channel < all.length; channel++) {
            all[channel].add(earlier[channel]);
            all[channel].add(latest[channel]);
            for (int kind = 0; kind < kinds.count(); kind++) {
                all[channel].setTime(kind, 1);
            }
        }
        return StepError.of(all, this);
    }

    ChannelSums[] emptySums() {
        return ChannelSums.forChannels(variedStrain, kinds.count());
    }

    /** Audits every move for a while, as is worth it when the moves or the system have changed. */
    void auditFully() {
        Arrays.fill(untilThinned, 1);
    }

    void auditFully(int channel) {
        untilThinned[channel] = 1;
    }

    public void save(DataOutput out) throws IOException {
        for (int channel = 0; channel < latest.length; channel++) {
            latest[channel].save(out);
            earlier[channel].save(out);
        }
        Doubles.write(out, untilThinned);
        Doubles.write(out, model.swings);
        crowding.save(out);
    }

    public void restore(DataInput in) throws IOException {
        for (int channel = 0; channel < latest.length; channel++) {
            latest[channel].restore(in);
            earlier[channel].restore(in);
        }
        Doubles.read(in, untilThinned);
        Doubles.read(in, model.swings);
        crowding.restore(in);
    }
}
