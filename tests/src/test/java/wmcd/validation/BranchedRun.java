package wmcd.validation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import wmcd.Stage;
import wmcd.reference.DenseBrownian;
import wmcd.reference.Mean;
import wmcd.system.Configuration;
import wmcd.system.Snapshot;

/**
 * One run of a chain, from which short runs of dense Brownian dynamics branch off. Both give the mean square change,
 * over a lag, of the chain's centre and of its first Rouse mode. They see the same shapes, so the slow noise from those
 * cancels in their difference.
 */
public final class BranchedRun {
    private static final double STEP = 0.02;
    private static final int STEPS_PER_MOBILITY = 5;
    private static final int SAMPLES_PER_LAG = 4;
    private static final int LAGS_PER_BRANCH = 3;

    public final Mode centre;
    public final Mode first;

    /** The mean square of the first mode. */
    public final Mean square = new Mean();

    public BranchedRun(Stage stage, Snapshot chain, double lag, int branches) {
        centre = new Mode(chain.beadCount(), 0);
        first = new Mode(chain.beadCount(), 1);
        Mode[] modes = {centre, first};
        Deque<double[]> recent = new ArrayDeque<>();
        int samplesPerBranch = SAMPLES_PER_LAG * LAGS_PER_BRANCH;
        for (long sample = -SAMPLES_PER_LAG; sample < (long) branches * samplesPerBranch; sample++) {
            stage.advanceTo((sample + SAMPLES_PER_LAG) * lag / SAMPLES_PER_LAG);
            double[] now = Configuration.coordinatesOf(chain);
            recent.add(now);
            if (sample < 0) {
                continue;
            }
            double[] before = recent.remove();
            square.add(first.squareOf(now));
            for (Mode mode : modes) {
                mode.sinceBranch += mode.squareOf(minus(now, before)) / samplesPerBranch;
            }
            if ((sample + 1) % samplesPerBranch == 0) {
                branch(before, lag, sample, modes);
            }
        }
    }

    /** The square of the summed noise has the mean of its summed squares, so swapping them only lowers the variance. */
    private static void branch(double[] start, double lag, long seed, Mode[] modes) {
        DenseBrownian dense = new DenseBrownian(start, STEP, STEPS_PER_MOBILITY, seed);
        double[] noise = new double[start.length];
        double[] squares = new double[modes.length];
        for (long left = Math.round(lag / STEP); left > 0; left--) {
            dense.advance(STEP);
            Arrays.setAll(noise, k -> noise[k] + dense.noise()[k]);
            Arrays.setAll(squares, k -> squares[k] + modes[k].squareOf(dense.noise()));
        }
        for (int k = 0; k < modes.length; k++) {
            Mode mode = modes[k];
            mode.add(mode.squareOf(minus(dense.positions(), start)) - mode.squareOf(noise) + squares[k]);
        }
    }

    private static double[] minus(double[] later, double[] earlier) {
        double[] difference = new double[later.length];
        Arrays.setAll(difference, k -> later[k] - earlier[k]);
        return difference;
    }

    /** A Rouse mode's mean square change by each method, and the first less the second. */
    public static final class Mode {
        public final Mean wavelets = new Mean();
        public final Mean dense = new Mean();
        public final Mean difference = new Mean();

        private final double[] weights;
        private double sinceBranch;

        private Mode(int beads, int p) {
            weights = new double[beads];
            Arrays.setAll(weights, n -> Math.cos(p * Math.PI * (n + 0.5) / beads) / beads);
        }

        private double squareOf(double[] triples) {
            double square = 0;
            for (int axis = 0; axis < 3; axis++) {
                double sum = 0;
                for (int bead = 0; bead < weights.length; bead++) {
                    sum += weights[bead] * triples[3 * bead + axis];
                }
                square += sum * sum;
            }
            return square;
        }

        private void add(double byDense) {
            wavelets.add(sinceBranch);
            dense.add(byDense);
            difference.add(sinceBranch - byDense);
            sinceBranch = 0;
        }
    }
}
