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

    /**
     * The most progress that it allows a step which changed the energy by a finite amount. Its mean is 1 along any
     * path, so only the progress that falls short of it slows one mode more than another.
     */
    default double evenProgress(double slope, double step, double change, double slopeAfter) {
        return 1;
    }

    /** The |t| that steps seldom exceed. */
    default double usualStep() {
        return 1;
    }

    /** The mean t that it proposes down a slope of this steepness. */
    default double meanStep(double slope) {
        return 0;
    }

    /** The mean t² that it proposes there. */
    default double meanSquareStep(double slope) {
        return 1;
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
