package wmcd.statistics;

import java.util.Arrays;
import java.util.List;

/**
 * One column of a curve.
 *
 * @param errors one standard error for each value; empty for an exact column, such as the lag
 */
public record Column(String name, String unit, List<Double> values, List<Double> errors) {
    public Column {
        values = List.copyOf(values);
        errors = List.copyOf(errors);
    }

    public static Column exact(String name, String unit, double... values) {
        return new Column(name, unit, Arrays.stream(values).boxed().toList(), List.of());
    }

    public static Column of(String name, String unit, List<Estimate> estimates) {
        return new Column(
                name,
                unit,
                estimates.stream().map(Estimate::value).toList(),
                estimates.stream().map(Estimate::error).toList());
    }

    public boolean isExact() {
        return errors.isEmpty();
    }
}
