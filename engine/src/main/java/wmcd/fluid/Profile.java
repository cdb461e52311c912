package wmcd.fluid;

import static wmcd.system.InputException.show;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import wmcd.system.InputException;

/** A wavelet's profile on 0 ≤ r ≤ 1, sampled once, with its derivatives from local cubics. */
final class Profile {
    private static final int STEPS = 4096;
    private static final GaussIntegrator GAUSS = Quadrature.onUnitInterval(4);

    /** How far from zero, relative to its largest value, the profile or its slope may be at the rim. */
    private static final double RIM_TOLERANCE = 1e-3;

    /** The relative change in M6 on a grid four times as coarse, beyond which it is taken to diverge. */
    private static final double CONVERGENCE = 0.02;

    private final double[] samples;
    private final int steps;
    private final double fourthMoment;
    private final double sixthMoment;

    private Profile(double[] samples) {
        this.samples = samples;
        steps = samples.length - 1;
        // By Parseval's theorem, since the integrals over k converge slowly.
        double parseval = 8 * Math.PI * Math.PI * Math.PI;
        double gradient2 = 0;
        double laplacian2 = 0;
        for (int k = 0; k < steps; k++) {
            for (int g = 0; g < GAUSS.getNumberOfPoints(); g++) {
                double r = (k + GAUSS.getPoint(g)) / steps;
                double slope = slope(r);
                double laplacian = r * derivative(r, 2) + 2 * slope;
                gradient2 += GAUSS.getWeight(g) * r * r * slope * slope;
                laplacian2 += GAUSS.getWeight(g) * laplacian * laplacian;
            }
        }
        fourthMoment = parseval * gradient2 / steps;
        sixthMoment = parseval * laplacian2 / steps;
    }

    static Profile checked(DoubleUnaryOperator shape) {
        Profile profile = sampled(shape, STEPS);
        double height = 0;
        double steepest = 0;
        for (int k = 0; k <= STEPS; k++) {
            height = Math.max(height, Math.abs(profile.samples[k]));
            steepest = Math.max(steepest, Math.abs(profile.slope((double) k / STEPS)));
        }
        if (height == 0) {
            throw new InputException("The wavelet's profile is zero everywhere, so it would move nothing");
        }
        if (Math.abs(profile.value(1)) > RIM_TOLERANCE * height) {
            throw new InputException("A wavelet's profile must vanish at the rim, but at r = 1 it is "
                    + show(profile.value(1)) + ": subtract that value");
        }
        if (Math.abs(profile.slope(1)) > RIM_TOLERANCE * steepest) {
            throw new InputException("A wavelet's slope must vanish at the rim, but at r = 1 it is "
                    + show(profile.slope(1)) + ": give the profile a factor (1 - r)**2");
        }
        if (!(Math.abs(sampled(shape, STEPS / 4).sixthMoment / profile.sixthMoment - 1) < CONVERGENCE)) {
            throw new InputException("The wavelet's moments are not finite: its profile has a jump, a kink or a"
                    + " singularity. Give one with a continuous slope");
        }
        return profile;
    }

    private static Profile sampled(DoubleUnaryOperator shape, int steps) {
        double[] samples = new double[steps + 1];
        for (int k = 0; k <= steps; k++) {
            double r = (double) k / steps;
            samples[k] = shape.applyAsDouble(r);
            if (Double.isNaN(samples[k]) && (k == 0 || k == steps)) {
                // Such as sin(r)/r, which has a limit.
                samples[k] = shape.applyAsDouble(Math.abs(r - 1e-12));
            }
            if (!Double.isFinite(samples[k])) {
                throw new InputException("The wavelet's profile is " + samples[k] + " at r = " + show(r)
                        + ": it must be finite from 0 to 1, or its moments are not");
            }
        }
        return new Profile(samples);
    }

    /** The same shape, scaled, and shifted by what little is left at the rim. */
    Profile times(double factor) {
        double[] scaled = new double[samples.length];
        for (int k = 0; k <= steps; k++) {
            scaled[k] = factor * (samples[k] - samples[steps]);
        }
        return new Profile(scaled);
    }

    double value(double r) {
        return derivative(r, 0);
    }

    double slope(double r) {
        return derivative(r, 1);
    }

    double fourthMoment() {
        return fourthMoment;
    }

    double sixthMoment() {
        return sixthMoment;
    }

    /** A derivative of the cubic through the four nearest samples, in Newton's form. */
    private double derivative(double r, int order) {
        int first = Math.max(0, Math.min(steps - 3, (int) (r * steps) - 1));
        double u = r * steps - first;
        double d1 = samples[first + 1] - samples[first];
        double d2 = samples[first + 2] - samples[first + 1] - d1;
        double d3 = samples[first + 3] - 2 * samples[first + 2] + samples[first + 1] - d2;
        return switch (order) {
            case 0 -> samples[first] + u * (d1 + (u - 1) * (d2 / 2 + (u - 2) * d3 / 6));
            case 1 -> steps * (d1 + (u - 0.5) * d2 + (3 * u * u - 6 * u + 2) * d3 / 6);
            default -> (double) steps * steps * (d2 + (u - 1) * d3);
        };
    }
}
