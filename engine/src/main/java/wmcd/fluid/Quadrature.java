package wmcd.fluid;

import java.util.Arrays;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;
import org.hipparchus.util.Pair;

/** Gauss-Legendre rules, without Hipparchus's general factory, whose high-precision set-up slows every start. */
final class Quadrature {
    private Quadrature() {}

    static GaussIntegrator onUnitInterval(int points) {
        Pair<double[], double[]> rule = new LegendreRuleFactory().getRule(points);
        return new GaussIntegrator(
                Arrays.stream(rule.getFirst()).map(x -> (x + 1) / 2).toArray(),
                Arrays.stream(rule.getSecond()).map(weight -> weight / 2).toArray());
    }
}
