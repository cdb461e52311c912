package wmcd.energy;

/** An external potential, felt by some beads at their unwrapped positions. */
public interface Field {
    boolean actsOn(int bead);

    /** The energy of a bead at a place and a time in τ; infinite where no bead may go. */
    double energy(double x, double y, double z, double time);

    /** Writes the three components of the energy's gradient, which is minus the force. */
    void gradient(double x, double y, double z, double time, double[] gradient);

    /** Whether it is part of the container, as a wall is. Other fields drive, and are off during calibration. */
    default boolean confines() {
        return false;
    }
}
