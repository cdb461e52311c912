package wmcd.sampler;

import wmcd.system.RandomStream;

/**
 * Chooses a step from the slope, and puts it to a Hastings test. The two are open to callers that make many moves at
 * once, and its random numbers can be drawn before the slope is known.
 */
public interface GuidedSampler extends Sampler {
    /** The random number that a step is made from. */
    double drawNoise(RandomStream random);

    double step(double slope, double noise);

    /** The chance of keeping a step that changed the energy by a finite amount; certain from 1 on. */
    double chance(double slope, double step, double change, double slopeAfter);

    /** What {@link #sample} returns for a step that has this chance, which is at most 1. */
    double progress(double slope, double step, double chance);

    @Override
    default double sample(Trial trial, RandomStream random) {
        double slope = trial.slope();
        double t = step(slope, drawNoise(random));
        double change = trial.step(t);
        double chance = change < Double.POSITIVE_INFINITY ? chance(slope, t, change, trial.slope()) : 0;
        if (random.uniform() < chance) {
            trial.keep();
        }
        return progress(slope, t, Math.min(1, chance));
    }
}
