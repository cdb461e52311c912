package wmcd.sampler;

import java.util.function.DoubleUnaryOperator;
import wmcd.system.InputException;
import wmcd.system.RandomStream;

/** A step of t = ±1, whatever the forces, kept with a chance that depends on the change in energy alone. */
record Rule(
        String name,
        DoubleUnaryOperator chance,
        double freeProgress,
        boolean recycles,
        boolean calibrates,
        double trustedAcceptance)
        implements Sampler {

    @Override
    public double sample(Trial trial, RandomStream random) {
        double change = trial.step(Math.copySign(1, random.uniform() - 0.5));
        double probability = change == Double.POSITIVE_INFINITY ? 0 : checkedChance(name, chance, change);
        if (random.uniform() < probability) {
            trial.keep();
        }
        return probability / freeProgress;
    }

    @Override
    public double rejectionOrder() {
        return 1;
    }

    static double checkedChance(String name, DoubleUnaryOperator chance, double change) {
        double probability = chance.applyAsDouble(change);
        if (!(probability >= 0)) {
            throw new InputException("The acceptance rule '" + name + "' gave " + probability
                    + " for an energy change of " + InputException.show(change) + " kT: it must give a probability");
        }
        return Math.min(1, probability);
    }
}
