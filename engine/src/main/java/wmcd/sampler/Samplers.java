package wmcd.sampler;

import java.util.function.DoubleUnaryOperator;
import wmcd.internal.math.Exponential;
import wmcd.system.InputException;

/** The built-in samplers. All keep detailed balance exactly, except Metropolis with recycling. */
public final class Samplers {
    private Samplers() {}

    /** Follows the force with a Gaussian step. The default, as its drift does not saturate under strong forces. */
    public static Sampler smart() {
        return new Smart();
    }

    /** Follows the force with a step of fixed size. The cheapest for a given accuracy. */
    public static Sampler barker() {
        return new Barker(1);
    }

    /** Keeps a step with probability 1/(1 + e^Δu), at twice the rate. */
    public static Sampler glauber() {
        return rule("glauber", change -> 1 / (1 + Exponential.of(change)));
    }

    /** The paper's sampler, which is never calibrated. Without recycling, rejections slow its dynamics. */
    public static Sampler metropolis(boolean recycle) {
        return new Rule("metropolis", change -> Exponential.of(-change), 1, recycle, false, 0.7);
    }

    /** Keeps a step with a probability that is a function of Δu = ΔU/kT. Its rates are calibrated. */
    public static Sampler rule(String name, DoubleUnaryOperator probability) {
        double free = Rule.checkedChance(name, probability, 0);
        if (free == 0) {
            throw new InputException("The acceptance rule '" + name + "' rejects a move that changes no energy,"
                    + " so nothing would diffuse");
        }
        return new Rule(name, probability, free, false, true, 0.8 * free);
    }
}
