package wmcd.observe;

import java.util.function.Function;
import wmcd.statistics.Column;
import wmcd.system.Snapshot;

/** S(k) = |Σ exp(ik·r)|²/N, averaged over the directions of k. */
final class StructureFactor extends Prepared<DensityWaves> {
    private final Function<Snapshot, DensityWaves> choice;

    StructureFactor(String name, Function<Snapshot, DensityWaves> choice) {
        super(name);
        this.choice = choice;
    }

    @Override
    DensityWaves prepare(Snapshot system) {
        return choice.apply(system);
    }

    @Override
    double[] read(State state, DensityWaves waves) {
        double[] sums = waves.read(state);
        return waves.overlap(sums, sums);
    }

    @Override
    Measurement measure(DensityWaves waves, Schedule schedule) {
        double[] wavenumbers =
                waves.shells.stream().mapToDouble(Shell::wavenumber).toArray();
        return new TimeAverage(
                this, Layout.curve(name(), Column.exact("k", Units.WAVENUMBER, wavenumbers), "S", Units.NONE));
    }
}
