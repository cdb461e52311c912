package wmcd.observe;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import wmcd.statistics.Results;
import wmcd.statistics.Scalar;
import wmcd.statistics.Series;

/** The mean of each of an observable's numbers over a stage. */
final class TimeAverage implements Measurement {
    private final Observable observable;
    private final Layout layout;
    private final boolean dynamic;
    private final Series readings = new Series();

    TimeAverage(Observable observable, Layout layout) {
        this(observable, layout, false);
    }

    private TimeAverage(Observable observable, Layout layout, boolean dynamic) {
        this.observable = observable;
        this.layout = layout;
        this.dynamic = dynamic;
    }

    /** For scalars that scale with the unit of time. */
    static TimeAverage dynamic(Observable observable, Layout layout) {
        return new TimeAverage(observable, layout, true);
    }

    @Override
    public double[] sample(State state) {
        double[] reading = Readings.checked(observable, state, readings.width());
        readings.add(reading);
        return Arrays.copyOf(reading, columns().size());
    }

    @Override
    public List<String> columns() {
        return layout.columns(readings.width());
    }

    @Override
    public Results results(double clockError, boolean brownian) {
        if (readings.count() < 2) {
            return Results.missing(observable.name());
        }
        Results results = layout.results(readings);
        if (!dynamic) {
            return results;
        }
        List<Scalar> timed = results.scalars().stream()
                .map(scalar -> Clock.scalar(scalar.name(), scalar.unit(), scalar.estimate(), clockError))
                .toList();
        return Clock.doubted(Results.of(timed, List.of()), observable, brownian);
    }

    @Override
    public void save(DataOutput out) throws IOException {
        readings.save(out);
    }

    @Override
    public void restore(DataInput in) throws IOException {
        readings.restore(in);
    }
}
