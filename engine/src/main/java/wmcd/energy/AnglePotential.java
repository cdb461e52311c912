package wmcd.energy;

/** The energy of two successive bonds. It takes the cosine of the bend between them, which is 1 where straight. */
public interface AnglePotential {
    double energy(double cosine);

    /** The derivative of the energy with respect to the cosine. */
    double derivative(double cosine);
}
