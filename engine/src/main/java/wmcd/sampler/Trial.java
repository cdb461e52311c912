package wmcd.sampler;

/** A drawn move as a sampler sees it: a path with one parameter t, which −t undoes. Energies are in units of kT. */
public interface Trial {
    /** The energy's slope in t: before {@link #step}, from the old state, and after it, from the new. */
    double slope();

    /**
     * Goes to t, once, and returns the change in energy less the move's log proposal ratio. It is never NaN, and
     * infinite for a forbidden state, whose slope means nothing.
     */
    double step(double t);

    /** Keeps the step, which is otherwise undone. */
    void keep();
}
