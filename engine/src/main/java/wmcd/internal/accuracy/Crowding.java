package wmcd.internal.accuracy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import wmcd.internal.neighbour.Particles;
import wmcd.move.Move;

/**
 * Audits beads that are far more crowded than the rest of their kind, or far less, as in a droplet and its vapour. One
 * calibration cannot suit both, and a rate that followed the crowding would break detailed balance. So the difference
 * counts as an error, which smaller moves reduce.
 */
final class Crowding {
    private static final int SPARSE = 0;
    private static final int USUAL = 1;
    private static final int CROWDED = 2;
    private static final int CLASSES = 3;

    /** The classes are found again after this many audited moves of each bead. */
    private static final int MOVES_PER_SURVEY = 100;

    /** A class differs from its kind's mean by this ratio in its neighbours, and by at least this many. */
    private static final double RATIO = 2;

    private static final double FEWEST_EXTRA = 8;

    private final Particles particles;
    private final BeadKinds kinds;
    private final double radius;
    private final byte[] classOf;

    /** By kind and class, weighted by the beads' own mobility: the weights, the loss, and its square. */
    private final double[] weights;

    private final double[] losses;
    private final double[] lossSquares;
    private long untilSurvey;
    private boolean uneven;

    /** @param radius within which neighbours are counted; 0 where beads do not meet */
    Crowding(Particles particles, BeadKinds kinds, double radius) {
        this.particles = particles;
        this.kinds = kinds;
        this.radius = radius;
        classOf = new byte[radius > 0 ? particles.beadCount() : 0];
        weights = new double[CLASSES * kinds.count()];
        losses = weights.clone();
        lossSquares = weights.clone();
    }

    void record(Move move, double weight, double loss) {
        if (radius > 0 && --untilSurvey < 0) {
            survey();
        }
        for (int member = 0; uneven && member < move.size(); member++) {
            int at = CLASSES * kinds.of(move.bead(member)) + classOf[move.bead(member)];
            double own = weight * move.member(member).squareSpeed();
            weights[at] += own;
            losses[at] += own * loss;
            lossSquares[at] += move.size() * own * own * loss * loss;
        }
    }

    /** How far the loss of a kind's worst class is from the kind's own, beyond its noise, as a fraction of that. */
    double spread(int kind) {
        int first = CLASSES * kind;
        double weight = weights[first] + weights[first + 1] + weights[first + 2];
        double mean = (losses[first] + losses[first + 1] + losses[first + 2]) / weight;
        double usualSquares = (lossSquares[first] + lossSquares[first + 1] + lossSquares[first + 2]) / weight;
        double spread = 0;
        for (int at = first; at < first + CLASSES && mean > 0; at++) {
            if (weights[at] > 0) {
                // A class with few moves may have had no loss by chance, and would claim to have no noise either.
                double noise = Math.sqrt(Math.max(lossSquares[at], usualSquares * weights[at])) / weights[at];
                spread = Math.max(spread, (Math.abs(losses[at] / weights[at] - mean) - 3 * noise) / mean);
            }
        }
        return spread;
    }

    void save(DataOutput out) throws IOException {
        out.writeLong(untilSurvey);
        out.writeBoolean(uneven);
        out.write(classOf);
        Doubles.write(out, weights);
        Doubles.write(out, losses);
        Doubles.write(out, lossSquares);
    }

    void restore(DataInput in) throws IOException {
        untilSurvey = in.readLong();
        uneven = in.readBoolean();
        in.readFully(classOf);
        for (byte saved : classOf) {
            if (saved < SPARSE || saved > CROWDED) {
                throw new IOException("The saved audit has no class " + saved);
            }
        }
        Doubles.read(in, weights);
        Doubles.read(in, losses);
        Doubles.read(in, lossSquares);
    }

    private void survey() {
        double[] positions = particles.positions();
        int[] neighbours = new int[classOf.length];
        double[] means = new double[kinds.count()];
        for (int bead = 0; bead < classOf.length; bead++) {
            neighbours[bead] =
                    particles.findWithin(positions[3 * bead], positions[3 * bead + 1], positions[3 * bead + 2], radius);
            means[kinds.of(bead)] += neighbours[bead] / (kinds.fraction(kinds.of(bead)) * classOf.length);
        }
        uneven = false;
        for (int bead = 0; bead < classOf.length; bead++) {
            double mean = means[kinds.of(bead)];
            boolean sparse = neighbours[bead] < Math.min(mean / RATIO, mean - FEWEST_EXTRA);
            boolean crowded = neighbours[bead] > Math.max(mean * RATIO, mean + FEWEST_EXTRA);
            classOf[bead] = (byte) (sparse ? SPARSE : crowded ? CROWDED : USUAL);
            uneven |= sparse || crowded;
        }
        untilSurvey = (long) MOVES_PER_SURVEY * classOf.length;
    }
}
