package wmcd.energy;

import static wmcd.system.InputException.show;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.interpolation.AkimaSplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import wmcd.system.InputException;

/**
 * Any bending energy, as a spline. The spline's variable is tan(θ/4), which comes from the cosine by square roots and,
 * unlike the cosine, is smooth in θ where bonds are straight or folded.
 */
public final class TabulatedAngle implements AnglePotential {
    private static final int INTERVALS = 2048;

    /** Keeps the ends of the table off 0 and π, where an energy may well diverge, and the force's direction is lost. */
    private static final double RIM = 1e-7;

    /** Four to an interval, of rising powers of the distance from its start. */
    private final double[] coefficients = new double[4 * INTERVALS];

    /** @param energy of the bend θ in radians, from 0 where straight to π where folded */
    public TabulatedAngle(DoubleUnaryOperator energy) {
        double[] knots = new double[INTERVALS + 1];
        Arrays.setAll(knots, knot -> knot);
        double[] values = Arrays.stream(knots)
                .map(knot -> Math.max(RIM, Math.min(Math.PI - RIM, 4 * StrictMath.atan(knot / INTERVALS))))
                .map(bend -> requireFinite(energy.applyAsDouble(bend), bend))
                .toArray();
        PolynomialFunction[] pieces =
                new AkimaSplineInterpolator().interpolate(knots, values).getPolynomials();
        for (int piece = 0; piece < INTERVALS; piece++) {
            double[] own = pieces[piece].getCoefficients();
            System.arraycopy(own, 0, coefficients, 4 * piece, own.length);
        }
    }

    /** U = ½ k (θ − θ0)². */
    public static TabulatedAngle harmonic(double k, double restBend) {
        InputException.requireNonNegative("k", k);
        if (!(restBend >= 0 && restBend <= Math.PI)) {
            throw new InputException("theta0 is a bend in radians, from 0 (straight) to π (folded), but is "
                    + show(restBend) + ": for an inner angle in degrees, write Math.toRadians(180 - angle)");
        }
        return new TabulatedAngle(bend -> k * (bend - restBend) * (bend - restBend) / 2);
    }

    @Override
    public double energy(double cosine) {
        double place = INTERVALS * halfSine(cosine) / (1 + halfSine(-cosine));
        int at = 4 * Math.min(INTERVALS - 1, (int) place);
        double s = place - (at >> 2);
        return coefficients[at] + s * (coefficients[at + 1] + s * (coefficients[at + 2] + s * coefficients[at + 3]));
    }

    @Override
    public double derivative(double cosine) {
        double halfSine = halfSine(cosine);
        double halfCosine = halfSine(-cosine);
        double place = INTERVALS * halfSine / (1 + halfCosine);
        int at = 4 * Math.min(INTERVALS - 1, (int) place);
        double s = place - (at >> 2);
        double perPlace = coefficients[at + 1] + s * (2 * coefficients[at + 2] + 3 * s * coefficients[at + 3]);
        return -INTERVALS * perPlace / (4 * (1 + halfCosine) * Math.max(RIM, halfSine * halfCosine));
    }

    /** sin(θ/2), for a cosine that rounding may have taken just past 1. */
    private static double halfSine(double cosine) {
        return Math.sqrt(Math.max(0, (1 - cosine) / 2));
    }

    private static double requireFinite(double energy, double bend) {
        if (!Double.isFinite(energy)) {
            throw new InputException("The bending energy is " + show(energy) + " at θ = " + show(bend)
                    + ": it must be finite for every bend between 0 and π. To forbid some, make it rise steeply");
        }
        return energy;
    }
}
