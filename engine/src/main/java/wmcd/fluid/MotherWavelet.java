package wmcd.fluid;

import java.util.function.DoubleUnaryOperator;
import wmcd.system.InputException;

/**
 * The shape of a wavelet move, and all that follows from it by quadrature. The flow about an axis p is p × ∇φ, for a
 * profile φ(r) on the unit ball. Profiles are scaled to the strain energy of the paper's, so that A0 means about the
 * same for each.
 */
public final class MotherWavelet {
    /** M6 of the paper's profile, to which every profile is scaled. */
    private static final double STRAIN_MOMENT = 8 * Math.PI * Math.PI * Math.PI / 5;

    private static final int TWIST_STEPS = 1024;

    private final String name;
    private final Profile profile;
    private final Spectrum spectrum;
    private final double[] twists = new double[TWIST_STEPS + 2];

    private MotherWavelet(String name, DoubleUnaryOperator shape) {
        this.name = name;
        Profile given = Profile.checked(shape);
        profile = given.times(Math.sqrt(STRAIN_MOMENT / given.sixthMoment()));
        spectrum = new Spectrum(profile);
        if (!spectrum.isResolved()) {
            throw new InputException("The wavelet's profile is too narrow, or has too fine a structure, for its"
                    + " spectrum to be found: stretch it so that it fills 0 ≤ r ≤ 1");
        }
        for (int k = 0; k <= TWIST_STEPS; k++) {
            double s = Math.max(k, 1e-3) / TWIST_STEPS;
            twists[k] = profile.slope(s) / s;
        }
    }

    /** The paper's wavelet, φ = r²/2 − r³/3 − 1/6. */
    public static MotherWavelet tapered() {
        return Tapered.INSTANCE;
    }

    /** φ = −(1 − r²)², whose twist falls as 1 − r²: flat at the centre, where the paper's has a cusp. */
    public static MotherWavelet quartic() {
        return Quartic.INSTANCE;
    }

    /** φ = −(1 − r²)³, whose twist falls as (1 − r²)², so that the strain too vanishes at the rim. */
    public static MotherWavelet sextic() {
        return Sextic.INSTANCE;
    }

    /** A wavelet from any profile on 0 ≤ r ≤ 1 that vanishes with its slope at the rim. */
    public static MotherWavelet of(String name, DoubleUnaryOperator profile) {
        return new MotherWavelet(name, profile);
    }

    public String name() {
        return name;
    }

    /** φ′(s)/s for 0 ≤ s ≤ 1: the angle turned, per unit amplitude, at that fraction of the radius. */
    public double twist(double s) {
        double place = s * TWIST_STEPS;
        int k = (int) place;
        return twists[k] + (place - k) * (twists[k + 1] - twists[k]);
    }

    /** The profile's Fourier transform in three dimensions. */
    double transform(double k) {
        return spectrum.transform(k);
    }

    /** Mm, the integral of kᵐ times the squared transform, for m = 1, 3, 4 or 6. */
    public double moment(int m) {
        return switch (m) {
            case 1, 3 -> spectrum.tail(m, 0);
            case 4 -> profile.fourthMoment();
            case 6 -> STRAIN_MOMENT;
            default -> throw new IllegalArgumentException("The moments in use are 1, 3, 4 and 6, not " + m);
        };
    }

    /** The part of Mm beyond k = x, for m = 1 or 3. With m = 3 it is G(x), the weight of a Fourier mode. */
    public double tail(int m, double x) {
        return spectrum.tail(m, x);
    }

    /** λa = λmin/a. */
    public double lambdaPerRadius() {
        return 2 * moment(4) / (Math.PI * moment(3));
    }

    @Override
    public String toString() {
        return name;
    }

    private static final class Tapered {
        static final MotherWavelet INSTANCE = of("tapered", r -> r * r / 2 - r * r * r / 3 - 1.0 / 6);
    }

    private static final class Quartic {
        static final MotherWavelet INSTANCE = of("quartic", r -> -(1 - r * r) * (1 - r * r));
    }

    private static final class Sextic {
        static final MotherWavelet INSTANCE = of("sextic", r -> -(1 - r * r) * (1 - r * r) * (1 - r * r));
    }
}
