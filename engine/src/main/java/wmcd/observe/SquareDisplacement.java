package wmcd.observe;

import java.util.List;
import java.util.function.Function;
import wmcd.observe.Lagged.AtLag;
import wmcd.statistics.Estimate;
import wmcd.statistics.Results;
import wmcd.system.Snapshot;
import wmcd.system.Topology;

/** The mean square displacement of the centres of groups of beads. Its reading is those centres. */
abstract class SquareDisplacement extends Prepared<int[][]> implements Lagged.Comparison {
    private final Function<Topology, int[][]> groups;

    private SquareDisplacement(String name, Function<Topology, int[][]> groups) {
        super(name);
        this.groups = groups;
    }

    /** Over one lag, divided by 6·lag. */
    static Observable diffusivity(String name, Function<Topology, int[][]> groups, double lag) {
        return new SquareDisplacement(name, groups) {
            @Override
            Measurement measure(int[][] prepared, Schedule schedule) {
                return new Lagged(this, schedule, Lag.single(schedule.intervalsIn(name(), lag)), this);
            }

            @Override
            public Results results(List<AtLag> lags, double clockError) {
                Estimate diffusivity = lags.get(0).series().mean(0).times(1 / (6 * lag));
                return Results.of(List.of(Clock.scalar(name(), Units.DIFFUSIVITY, diffusivity, clockError)), List.of());
            }
        };
    }

    /** Over logarithmic lags. */
    static Observable curve(String name, Function<Topology, int[][]> groups, double maxLag) {
        return new SquareDisplacement(name, groups) {
            @Override
            Measurement measure(int[][] prepared, Schedule schedule) {
                List<Lag> lags = Lag.logarithmic(schedule.intervalsUpTo(name(), maxLag), 3L * prepared.length);
                return new Lagged(this, schedule, lags, this);
            }

            @Override
            public Results results(List<AtLag> lags, double clockError) {
                return new LagCurve(lags, clockError)
                        .with("msd", Units.AREA, 0, lag -> lag.series().mean(0))
                        .results(name());
            }
        };
    }

    @Override
    int[][] prepare(Snapshot system) {
        return groups.apply(system.topology());
    }

    @Override
    double[] read(State state, int[][] prepared) {
        double[] centres = new double[3 * prepared.length];
        for (int group = 0; group < prepared.length; group++) {
            Geometry.centre(state, prepared[group]).store(centres, group);
        }
        return centres;
    }

    @Override
    public double[] compare(double[] earlier, double[] later, State state) {
        return meanSquare(earlier, later);
    }

    /** The mean square distance between two sets of points. */
    static double[] meanSquare(double[] earlier, double[] later) {
        double sum = 0;
        for (int k = 0; k < later.length; k++) {
            sum += (later[k] - earlier[k]) * (later[k] - earlier[k]);
        }
        return new double[] {3 * sum / later.length};
    }
}
