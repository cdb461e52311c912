package wmcd.observe;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import wmcd.statistics.Results;
import wmcd.statistics.Series;

/** The mean of each of an observable's numbers over a stage. */
public final class TimeAverage implements Measurement {
    private final Observable observable;
    private final Layout layout;
    private final Series readings = new Series();

    public TimeAverage(Observable observable, Layout layout) {
        this.observable = observable;
        this.layout = layout;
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
        return readings.count() < 2 ? Results.missing(observable.name()) : layout.results(readings);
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
