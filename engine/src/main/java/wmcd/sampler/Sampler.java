package wmcd.sampler;

import wmcd.system.RandomStream;

/** Decides how far along a move to go, and whether to keep it. It holds no state. */
public interface Sampler {
    String name();

    /**
     * Tries one move.
     *
     * @return the progress made: any estimate whose mean is that of t², with 0 for a rejection, divided by {@link
     *     #freeProgress}. Dynamics is right where this averages 1.
     */
    double sample(Trial trial, RandomStream random);

    /** The mean of t², with 0 for a rejection, for beads that feel no force. Rates are divided by it. */
    default double freeProgress() {
        return 1;
    }

    /** The |t| that steps seldom exceed. */
    default double usualStep() {
        return 1;
    }

    /** The mean t down a uniform slope, which should be half of it. A step of fixed size cannot give more than 1. */
    default double meanStep(double slope) {
        return StrictMath.tanh(slope / 2);
    }

    /** Whether a rejected move is followed by another of the same size, with no time passing. */
    default boolean recycles() {
        return false;
    }

    /** Whether its rates are to be calibrated. */
    default boolean calibrates() {
        return true;
    }

    /** The acceptance below which errors in the dynamics pass about 3.5%. */
    double trustedAcceptance();

    /** Rejections, beyond those of free beads, grow at least as this power of the amplitude. */
    default double rejectionOrder() {
        return 2;
    }
}
