package wmcd.observe;

import java.util.Arrays;
import java.util.List;
import wmcd.Dynamics;
import wmcd.Simulation;
import wmcd.Stage;
import wmcd.StageReport;
import wmcd.statistics.Results;

/** Runs a stage of a simulation, and measures it as a script would. */
public final class Sampled {
    private Sampled() {}

    public static Results over(
            Simulation simulation, Dynamics dynamics, double time, double every, Observable... observables) {
        State state = simulation.state();
        List<Measurement> measurements = Arrays.stream(observables)
                .map(observable -> observable.measurement(state, new Schedule(every, time)))
                .toList();
        Stage stage = simulation.stage(dynamics);
        for (long sample = 0; sample * every <= time; sample++) {
            stage.advanceTo(sample * every);
            for (Measurement measurement : measurements) {
                measurement.sample(state);
            }
        }
        StageReport report = stage.report();
        return measurements.stream()
                .map(measurement -> measurement.results(report.clockError(), report.brownian()))
                .reduce(Results.NONE, Results::plus);
    }
}
