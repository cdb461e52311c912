package wmcd.fluid;

import static wmcd.system.InputException.requirePositive;

/** No hydrodynamic interactions: each bead diffuses alone, as fast as a lone bead of this radius does with them. */
public record FreeDraining(double amplitude, double radius) implements Fluid {
    public FreeDraining {
        requirePositive("A0", amplitude);
        requirePositive("radius", radius);
    }

    /** The amplitude and bead radius of {@link Hydrodynamics#standard}. */
    public static FreeDraining standard() {
        Hydrodynamics standard = Hydrodynamics.standard();
        return new FreeDraining(standard.amplitude(), standard.radius());
    }

    @Override
    public FreeDraining withAmplitude(double value) {
        return new FreeDraining(value, radius);
    }
}
