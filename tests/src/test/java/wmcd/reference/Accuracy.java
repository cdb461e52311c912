package wmcd.reference;

import java.util.Locale;
import wmcd.Dynamics;
import wmcd.Simulation;
import wmcd.Stage;

/**
 * How far a setting's three {@link ChainMeasures} are from their references, for one of the two systems that have
 * them. The references come from an independent prototype: for the chain, Brownian dynamics in steps of 0.005 τ, and
 * for the solution, {@code barker} at A0 = 0.25.
 */
public final class Accuracy {
    /** Values and standard errors of centre, ends, bond, Rg² and mean square bond. */
    private static final double[][] CHAIN = {{0.2564, 9e-4}, {0.697, 3e-3}, {0.3546, 4e-4}, {2.64, 0.01}, {0.9828, 1e-4}
    };

    private static final double[][] SOLUTION = {
        {0.1396, 8e-4}, {0.563, 2e-3}, {0.3129, 5e-4}, {2.24, 0.01}, {0.9598, 2e-4}
    };

    public final double acceptance;
    private final double[][] references;
    private final Mean[] measured;
    private final double clockError;

    /** @param effort 1 gives each measure to about 0.5% */
    public Accuracy(Case system, Dynamics dynamics, double effort) {
        boolean chain = system.equals(Case.SHORT_CHAIN);
        references = chain ? CHAIN : SOLUTION;
        Simulation simulation = system.simulation(dynamics, 1);
        simulation.equilibration(dynamics).advanceTo(200);
        Stage stage = simulation.stage(dynamics.withCalibration(0.002));
        ChainMeasures measures = system.measure(simulation, stage, (long) (effort * (chain ? 40_000 : 800)));
        measured = new Mean[] {measures.centre, measures.ends, measures.bond, measures.rg2, measures.bond2};
        acceptance = stage.report().acceptance();
        clockError = stage.report().clockError();
    }

    /** In percent, for the measure 0, 1 or 2. */
    public double error(int measure) {
        return 100 * (measured[measure].value() / references[measure][0] - 1);
    }

    /** The standard error of that, with the reference's and the clock's. */
    public double noise(int measure) {
        double own = Math.hypot(measured[measure].error(), references[measure][1]) / references[measure][0];
        return 100 * Math.hypot(own, clockError);
    }

    public boolean hasExactStatics() {
        return measured[3].agrees(references[3][0], 0.05, references[3][1] / references[3][0])
                && measured[4].agrees(references[4][0], 0.003, references[4][1] / references[4][0]);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "acceptance %.3f, centre %+.1f ± %.1f%%, ends %+.1f ± %.1f%%, bond %+.1f ± %.1f%%",
                acceptance,
                error(0),
                noise(0),
                error(1),
                noise(1),
                error(2),
                noise(2));
    }
}
