package wmcd.observe;

import java.util.function.Function;
import wmcd.system.Snapshot;
import wmcd.system.Topology;

/** Numbers that each molecule has, averaged over molecules and then over time. */
final class MoleculeAverage extends Prepared<int[][]> {
    private final Function<Topology, int[][]> molecules;
    private final Layout layout;
    private final Property property;

    /** The numbers of one molecule, given its beads. */
    interface Property {
        double[] of(State state, int[] beads);
    }

    MoleculeAverage(String name, Function<Topology, int[][]> molecules, Layout layout, Property property) {
        super(name);
        this.molecules = molecules;
        this.layout = layout;
        this.property = property;
    }

    @Override
    int[][] prepare(Snapshot system) {
        return molecules.apply(system.topology());
    }

    @Override
    double[] read(State state, int[][] groups) {
        double[] mean = property.of(state, groups[0]);
        for (int group = 1; group < groups.length; group++) {
            double[] numbers = property.of(state, groups[group]);
            for (int k = 0; k < mean.length; k++) {
                mean[k] += (numbers[k] - mean[k]) / (group + 1);
            }
        }
        return mean;
    }

    @Override
    Measurement measure(int[][] groups, Schedule schedule) {
        return new TimeAverage(this, layout);
    }
}
