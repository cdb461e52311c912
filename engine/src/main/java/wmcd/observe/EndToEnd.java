package wmcd.observe;

import java.util.List;
import wmcd.system.Snapshot;

/** How fast chains forget their end-to-end vectors. Its reading is those vectors. */
final class EndToEnd extends Prepared<int[][]> {
    private final Molecules molecules;
    private final double maxLag;

    EndToEnd(String name, Molecules molecules, double maxLag) {
        super(name);
        this.molecules = molecules;
        this.maxLag = maxLag;
    }

    @Override
    int[][] prepare(Snapshot system) {
        return molecules.chains(system.topology(), name());
    }

    @Override
    double[] read(State state, int[][] chains) {
        double[] vectors = new double[3 * chains.length];
        for (int chain = 0; chain < chains.length; chain++) {
            Geometry.endToEnd(state, chains[chain]).store(vectors, chain);
        }
        return vectors;
    }

    @Override
    Measurement measure(int[][] chains, Schedule schedule) {
        List<Lag> lags = Lag.logarithmic(schedule.intervalsUpTo(name(), maxLag), 3L * chains.length);
        return new Lagged(
                this, schedule, lags, new Autocorrelation(name(), List.of("correlation"), List.of(name() + "_time")));
    }
}
