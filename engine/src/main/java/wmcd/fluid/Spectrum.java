package wmcd.fluid;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;

/** A profile's Fourier transform φ̃, and tables of the integrals of kφ̃² and k³φ̃² from x to infinity. */
final class Spectrum {
    private static final double STEP = 1.0 / 16;
    private static final int STEPS = 2560;
    private static final int PANELS = 16;
    private static final GaussIntegrator GAUSS = Quadrature.onUnitInterval(12);

    private final double[] nodes = new double[PANELS * GAUSS.getNumberOfPoints()];
    private final double[] weights = new double[nodes.length];
    private final Tail first;
    private final Tail third;

    Spectrum(Profile profile) {
        for (int n = 0; n < nodes.length; n++) {
            int panel = n / GAUSS.getNumberOfPoints();
            int g = n % GAUSS.getNumberOfPoints();
            nodes[n] = (panel + GAUSS.getPoint(g)) / PANELS;
            weights[n] = 4 * Math.PI * GAUSS.getWeight(g) / PANELS * nodes[n] * profile.value(nodes[n]);
        }
        double[] squares = squaredTransforms();
        first = new Tail(1, squares);
        third = new Tail(3, squares);
    }

    /** Whether so little of M3 lies in the outer half of the tables that what is beyond them can be inferred. */
    boolean isResolved() {
        return third.at(STEPS * STEP / 2) < 2e-3 * third.at(0);
    }

    /** Good to rounding up to k = 160, where the tables end. */
    double transform(double k) {
        double sum = 0;
        for (int n = 0; n < nodes.length; n++) {
            sum += weights[n] * (k == 0 ? nodes[n] : StrictMath.sin(k * nodes[n]) / k);
        }
        return sum;
    }

    /** At every half step. Each node's sine comes from a rotation, as a million calls would slow every start. */
    private double[] squaredTransforms() {
        double[] sums = new double[2 * STEPS + 1];
        for (int n = 0; n < nodes.length; n++) {
            double stepSine = StrictMath.sin(nodes[n] * STEP / 2);
            double stepCosine = StrictMath.cos(nodes[n] * STEP / 2);
            double sine = 0;
            double cosine = weights[n];
            for (int k = 1; k < sums.length; k++) {
                double next = sine * stepCosine + cosine * stepSine;
                cosine = cosine * stepCosine - sine * stepSine;
                sine = next;
                sums[k] += sine;
            }
        }
        for (int k = 1; k < sums.length; k++) {
            double transform = sums[k] / (k * STEP / 2);
            sums[k] = transform * transform;
        }
        return sums;
    }

    double tail(int power, double x) {
        return switch (power) {
            case 1 -> first.at(x);
            case 3 -> third.at(x);
            default -> throw new IllegalArgumentException("Tails are tabulated for powers 1 and 3, not " + power);
        };
    }

    private static final class Tail {
        private final double[] integrals = new double[STEPS + 1];
        private final double[] integrands = new double[STEPS + 1];

        /** An admissible profile's transform falls as k⁻⁴ or faster, so past the table the tail falls as this power. */
        private final int decay;

        /** Integrates inward by Simpson's rule, from squared transforms at every half step. */
        Tail(int power, double[] squares) {
            decay = 7 - power;
            for (int k = 0; k <= STEPS; k++) {
                integrands[k] = StrictMath.pow(k * STEP, power) * squares[2 * k];
            }
            for (int k = STEPS - 1; k >= 0; k--) {
                double middle = StrictMath.pow((k + 0.5) * STEP, power) * squares[2 * k + 1];
                integrals[k] = integrals[k + 1] + STEP / 6 * (integrands[k] + 4 * middle + integrands[k + 1]);
            }
            double beyond = integrals[STEPS / 2] / (StrictMath.pow(2.0, decay) - 1);
            for (int k = 0; k <= STEPS; k++) {
                integrals[k] += beyond;
            }
        }

        /** By Hermite's cubic, since the slope is known. */
        double at(double x) {
            double place = x / STEP;
            if (place >= STEPS) {
                return integrals[STEPS] * StrictMath.pow(STEPS / place, decay);
            }
            int k = (int) place;
            double u = place - k;
            double rise = integrals[k + 1] - integrals[k];
            double early = -STEP * integrands[k] - rise;
            double late = -STEP * integrands[k + 1] - rise;
            return integrals[k] + u * (rise + (1 - u) * ((1 - u) * early - u * late));
        }
    }
}
