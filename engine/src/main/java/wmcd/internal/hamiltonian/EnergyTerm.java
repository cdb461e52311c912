package wmcd.internal.hamiltonian;

/**
 * One kind of interaction. Its physics is written once, in {@link #addTo}: the same code gives the change and the
 * slope of a move, and the total energy, forces and virial. A term reads the live positions of its particles.
 */
public interface EnergyTerm {
    /**
     * Adds the energy and the gradient of every interaction that involves one of the sum's beads, each once: see
     * {@link EnergySum#owns}. A move calls it before its step and after; the Verlet lists are up to date both times.
     */
    void addTo(EnergySum sum);

    /**
     * How far apart two beads must be for it to ignore them, unless they are in one bonded group. Moves that are
     * further apart may be summed in turn, between one {@link #begin} and one {@link #end}. So a term that remembers
     * anything of a move must leave this infinite.
     */
    default double range() {
        return Double.POSITIVE_INFINITY;
    }

    /** Called when a move is taken up, before it is first summed. */
    default void begin(Displacement move) {}

    /** The work done over the step just taken by forces that have no energy. It counts as a fall in energy. */
    default double work(Displacement move) {
        return 0;
    }

    /** Called once for every move begun, with the beads where they will stay. */
    default void end(Displacement move, boolean accepted) {}

    /** Sets the time in τ, which stands still during a move. */
    default void setTime(double time) {}
}
