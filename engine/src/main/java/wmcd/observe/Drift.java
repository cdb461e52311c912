package wmcd.observe;

import java.util.ArrayList;
import java.util.List;
import wmcd.observe.Lagged.AtLag;
import wmcd.statistics.Estimate;
import wmcd.statistics.Results;
import wmcd.statistics.Scalar;
import wmcd.system.Snapshot;
import wmcd.system.Vec;

/** The mean velocity of molecules' centres. Its reading is the mean of those centres. */
final class Drift extends Prepared<int[][]> implements Lagged.Comparison {
    private final Molecules molecules;

    Drift(String name, Molecules molecules) {
        super(name);
        this.molecules = molecules;
    }

    @Override
    int[][] prepare(Snapshot system) {
        return molecules.beadsOfEach(system.topology());
    }

    @Override
    double[] read(State state, int[][] groups) {
        Vec sum = Vec.ZERO;
        for (int[] beads : groups) {
            sum = sum.plus(Geometry.centre(state, beads));
        }
        double[] mean = new double[3];
        sum.div(groups.length).store(mean, 0);
        return mean;
    }

    @Override
    Measurement measure(int[][] groups, Schedule schedule) {
        return new Lagged(this, schedule, Lag.single(1), this);
    }

    @Override
    public double[] compare(double[] earlier, double[] later, State state) {
        return new double[] {later[0] - earlier[0], later[1] - earlier[1], later[2] - earlier[2]};
    }

    @Override
    public Results results(List<AtLag> lags, double clockError) {
        AtLag step = lags.get(0);
        List<Scalar> components = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            Estimate velocity = step.series().mean(axis).times(1 / step.time());
            components.add(Clock.scalar(name() + "_" + "xyz".charAt(axis), Units.VELOCITY, velocity, clockError));
        }
        return Results.of(components, List.of());
    }
}
