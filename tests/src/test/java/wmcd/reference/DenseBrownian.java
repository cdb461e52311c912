package wmcd.reference;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Brownian dynamics of one FENE + WCA chain in unbounded fluid at kT = 1.2, with the whole mobility matrix and its
 * Cholesky factor (Ermak and McCammon). The drift is averaged over a predicted step, as in Heun's method. It shares no
 * code with the engine, and takes time in the engine's τ.
 */
public final class DenseBrownian {
    private static final double TEMPERATURE = 1.2;
    private static final double FENE_K = 7 * Math.cbrt(2);
    private static final double FENE_LIMIT2 = 4 / Math.cbrt(2);

    private final int size;
    private final double[] positions;
    private final double step;
    private final int stepsPerMobility;
    private final SplittableRandom random;
    private final double[][] mobility;

    /** The Cholesky factor, transposed. */
    private final double[][] root;

    private final double[] forces;
    private final double[] drift;
    private final double[] driftAhead;
    private final double[] noise;
    private final double[] ahead;
    private double[] gradient = new double[9];
    private long steps;

    /**
     * @param start x, y, z triples along the chain
     * @param step in τ; 0.02 is stable
     * @param stepsPerMobility for how many steps one matrix serves: beads move about 0.1 in 0.1 τ
     */
    public DenseBrownian(double[] start, double step, int stepsPerMobility, long seed) {
        this.step = step;
        this.stepsPerMobility = stepsPerMobility;
        size = start.length;
        positions = start.clone();
        random = new SplittableRandom(seed);
        mobility = new double[size][size];
        root = new double[size][size];
        forces = new double[size];
        drift = new double[size];
        driftAhead = new double[size];
        noise = new double[size];
        ahead = new double[size];
    }

    /** Imposes the flow v = gradient · r, given by rows, per τ. */
    public void setFlow(double[] velocityGradient) {
        gradient = velocityGradient.clone();
    }

    /** The live x, y, z triples. */
    public double[] positions() {
        return positions;
    }

    /** The random part of the last step, live. */
    public double[] noise() {
        return noise;
    }

    /** Advances by the nearest whole number of steps. */
    public void advance(double time) {
        for (long left = Math.round(time / step); left > 0; left--) {
            if (steps++ % stepsPerMobility == 0) {
                fillMobility();
                factor();
            }
            drawNoise();
            findDrift(positions, drift);
            for (int k = 0; k < size; k++) {
                ahead[k] = positions[k] + step * drift[k] + noise[k];
            }
            findDrift(ahead, driftAhead);
            for (int k = 0; k < size; k++) {
                positions[k] += step * (drift[k] + driftAhead[k]) / 2 + noise[k];
            }
        }
    }

    /** The sum of r ⊗ F by rows, in which a stretched bond counts negative. */
    public double[] virial() {
        findForces(positions);
        double[] virial = new double[9];
        for (int at = 0; at < size; at += 3) {
            for (int k = 0; k < 9; k++) {
                virial[k] += (positions[at + k / 3] - positions[k / 3]) * forces[at + k % 3];
            }
        }
        return virial;
    }

    private void fillMobility() {
        double[] unit = new double[3];
        for (int i = 0; i < size; i += 3) {
            for (int j = 0; j <= i; j += 3) {
                double r2 = 0;
                for (int a = 0; a < 3; a++) {
                    unit[a] = positions[i + a] - positions[j + a];
                    r2 += unit[a] * unit[a];
                }
                double r = Math.sqrt(r2);
                double across = PaperMobility.across(r);
                double excess = i == j ? 0 : (PaperMobility.along(r) - across) / r2;
                for (int a = 0; a < 3; a++) {
                    for (int b = 0; b < 3; b++) {
                        double entry = PaperMobility.D0 * (excess * unit[a] * unit[b] + (a == b ? across : 0));
                        mobility[i + a][j + b] = entry;
                        mobility[j + b][i + a] = entry;
                    }
                }
            }
        }
    }

    /** Row by row, in loops that the compiler vectorises, so that a benchmark is fair to it. */
    private void factor() {
        for (int i = 0; i < size; i++) {
            double[] row = root[i];
            System.arraycopy(mobility[i], i, row, i, size - i);
            for (int k = 0; k < i; k++) {
                addMultiple(row, -root[k][i], root[k], i);
            }
            double scale = 1 / Math.sqrt(row[i]);
            for (int j = i; j < size; j++) {
                row[j] *= scale;
            }
        }
    }

    private void drawNoise() {
        Arrays.fill(noise, 0);
        for (int k = 0; k < size; k++) {
            addMultiple(noise, Math.sqrt(2 * step) * random.nextGaussian(), root[k], k);
        }
    }

    private void findDrift(double[] at, double[] velocities) {
        findForces(at);
        for (int k = 0; k < size; k++) {
            int bead = k - k % 3;
            int row = 3 * (k % 3);
            velocities[k] =
                    gradient[row] * at[bead] + gradient[row + 1] * at[bead + 1] + gradient[row + 2] * at[bead + 2];
        }
        for (int k = 0; k < size; k++) {
            addMultiple(velocities, forces[k] / TEMPERATURE, mobility[k], 0);
        }
    }

    private void findForces(double[] at) {
        Arrays.fill(forces, 0);
        for (int i = 0; i < size; i += 3) {
            for (int j = 0; j < i; j += 3) {
                double dx = at[i] - at[j];
                double dy = at[i + 1] - at[j + 1];
                double dz = at[i + 2] - at[j + 2];
                double r2 = dx * dx + dy * dy + dz * dz;
                boolean bonded = j == i - 3;
                if (bonded && r2 >= FENE_LIMIT2) {
                    throw new IllegalStateException("A bond broke: shorten the step");
                }
                if (bonded || r2 < 1) {
                    double inverse6 = 1 / (r2 * r2 * r2);
                    double push = (r2 < 1 ? 12 * (inverse6 - 1) * inverse6 / r2 : 0)
                            - (bonded ? FENE_K / (1 - r2 / FENE_LIMIT2) : 0);
                    forces[i] += push * dx;
                    forces[i + 1] += push * dy;
                    forces[i + 2] += push * dz;
                    forces[j] -= push * dx;
                    forces[j + 1] -= push * dy;
                    forces[j + 2] -= push * dz;
                }
            }
        }
    }

    private static void addMultiple(double[] sum, double factor, double[] term, int from) {
        for (int k = from; k < sum.length; k++) {
            sum[k] += factor * term[k];
        }
    }
}
