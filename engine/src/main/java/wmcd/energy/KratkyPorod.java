package wmcd.energy;

import wmcd.system.InputException;

/** The bending energy of the worm-like chain, U = k(1 − cos θ), where θ is 0 between bonds in a straight line. */
public record KratkyPorod(double k) implements AnglePotential {
    public KratkyPorod {
        InputException.requireNonNegative("k", k);
    }

    @Override
    public double energy(double cosine) {
        return k * (1 - cosine);
    }

    @Override
    public double derivative(double cosine) {
        return -k;
    }
}
