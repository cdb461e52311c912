package wmcd.reference;

import wmcd.Stage;
import wmcd.system.Configuration;
import wmcd.system.Snapshot;
import wmcd.system.Vec;

/** Plain time averages over a stage, for a range of beads. */
public final class Averages {
    public final Mean endToEnd = new Mean();
    public final Mean endToEnd2 = new Mean();
    public final Mean rg2 = new Mean();

    /** Of each bead, over one interval. */
    public final Mean diffusivity = new Mean();

    public Averages(Snapshot state, int first, int last, Stage stage, double interval, long samples) {
        int beads = last - first + 1;
        double[] before = Configuration.coordinatesOf(state);
        for (long sample = 0; sample < samples; sample++) {
            stage.advanceTo(stage.elapsed() + interval);
            Vec sum = Vec.ZERO;
            double squares = 0;
            double shifts = 0;
            for (int bead = first; bead <= last; bead++) {
                Vec position = state.position(bead);
                Vec fromFirst = position.minus(state.position(first));
                sum = sum.plus(fromFirst);
                squares += fromFirst.norm2();
                shifts += position.minus(Vec.at(before, bead)).norm2();
                position.store(before, bead);
            }
            Vec span = state.position(last).minus(state.position(first));
            endToEnd.add(span.norm());
            endToEnd2.add(span.norm2());
            rg2.add(squares / beads - sum.div(beads).norm2());
            diffusivity.add(shifts / beads / (6 * interval));
        }
    }
}
