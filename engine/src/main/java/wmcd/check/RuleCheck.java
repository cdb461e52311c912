package wmcd.check;

import static wmcd.system.InputException.show;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** An acceptance rule keeps detailed balance if p(Δu) = exp(−Δu) p(−Δu), which needs no simulation to test. */
public final class RuleCheck {
    private static final double TOLERANCE = 1e-6;

    private RuleCheck() {}

    /** Where and by how much a rule fails that the most, for |Δu| up to 20. */
    public static Optional<String> faultOf(DoubleUnaryOperator probability) {
        Optional<String> fault = Optional.empty();
        double worst = TOLERANCE;
        for (double change = 20; change > 1e-3; change *= 0.98) {
            double up = Math.min(1, probability.applyAsDouble(change));
            double down = Math.min(1, probability.applyAsDouble(-change));
            double wanted = StrictMath.exp(-change) * down;
            if (!(Math.abs(up - wanted) <= worst)) {
                worst = Math.abs(up - wanted);
                fault = Optional.of("it keeps du = " + show(-change) + " with the chance " + show(down) + ", so it must"
                        + " keep du = " + show(change) + " with " + show(wanted) + ", but gives " + show(up));
            }
            if (Double.isNaN(worst)) {
                break;
            }
        }
        return fault;
    }
}
