package wmcd.energy;

import static wmcd.system.InputException.requireNonNegative;
import static wmcd.system.InputException.requirePositive;

/** The bond U = ½ k (r − r0)², which is Hooke's spring where r0 = 0. */
public record Harmonic(double k, double r0) implements Potential {
    /** Dyer and Ball's bond for a θ solvent. */
    public static final Harmonic PAPER = new Harmonic(3 * Fene.PAPER.k(), 0.9691);

    public Harmonic {
        requirePositive("k", k);
        requireNonNegative("r0", r0);
    }

    @Override
    public double energy(double r2) {
        double stretch = Math.sqrt(r2) - r0;
        return 0.5 * k * stretch * stretch;
    }

    @Override
    public double derivative(double r2) {
        return r2 > 0 ? 0.5 * k * (1 - r0 / Math.sqrt(r2)) : 0;
    }

    @Override
    public double range() {
        return Double.POSITIVE_INFINITY;
    }
}
