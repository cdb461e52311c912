package wmcd.internal.accuracy;

import wmcd.sampler.Sampler;

/**
 * What came of one attempt, with energies in kT. Each number is an average over whether the move was accepted, and has
 * the noise of the proposal's direction taken out, so that few moves give a precise mean. It is refilled for each.
 */
public final class MoveOutcome {
    /** A start with overlaps has forces that would swamp every mean for the rest of the stage. */
    private static final double STEEPEST_SLOPE = 20;

    /** The mean square step, over that of a bead that feels no force. */
    double progress;

    /** By how much rejection lowered it, or the drift raised it, whichever is more. */
    double distortion;

    /** The energy given to the fluid. Its mean is 0 in equilibrium, and half the square of a steady slope. */
    double heat;

    /** The slope squared, and twice the slope times the step down it. In Brownian dynamics their means are equal. */
    double driftAsked;

    double driftDelivered;

    /** t⁴, by which a finite jump shows in quantities that are not linear in the positions. */
    double step4;

    /**
     * @param slope of the energy in t, before the step
     * @param change in the energy, had the step been accepted
     * @param slopeAfter of the energy, had the step been accepted
     * @param made the progress that the sampler returned
     */
    public void set(Sampler sampler, double slope, double step, double change, double slopeAfter, double made) {
        double free = sampler.freeProgress();
        double steepness = Math.min(STEEPEST_SLOPE, Math.abs(slope));
        double downhill = -step * Math.copySign(steepness, slope);
        double meanDownhill = steepness * sampler.meanStep(steepness);
        double proposed = sampler.meanSquareStep(steepness);
        double rejection = step == 0 ? 0 : Math.max(0, Math.min(1, (proposed - made * free) / (step * step)));
        double released = rejection == 1 ? 0 : Math.max(-STEEPEST_SLOPE, Math.min(3 * STEEPEST_SLOPE, -change));
        // With steps of many lengths, drift and rejection largely cancel, mode by mode.
        double spread = sampler.usualStep();
        // A step and its way back are equally common, so dividing by this keeps the mean and takes out noise.
        double even = change < Double.POSITIVE_INFINITY ? sampler.evenProgress(slope, step, change, slopeAfter) : 1;
        progress = made / even;
        distortion = Math.max(proposed - 1, Math.abs(proposed - progress)) / (spread * spread);
        heat = ((1 - rejection) * released - downhill + meanDownhill) / free;
        driftAsked = steepness * steepness;
        driftDelivered = 2 * (meanDownhill - rejection * downhill) / free;
        step4 = (1 - rejection) * step * step * step * step / free;
    }
}
