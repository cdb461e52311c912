package wmcd.observe;

import static wmcd.system.InputException.requirePositive;
import static wmcd.system.InputException.show;

import java.math.BigDecimal;
import java.math.MathContext;
import wmcd.system.InputException;
import wmcd.system.Snapshot;

/** The beads whose pairs an observable sorts by distance, and equal bins from 0 to its reach. */
final class DistanceBins {
    private static final double USUAL_REACH = 5;
    private static final int MOST_BINS = 10_000;

    final int[] beads;
    final double reach;
    final int count;

    /** A reach of NaN is 5, or half the box's shortest side if that is less. */
    DistanceBins(String observable, Snapshot system, Molecules molecules, double reach, int count) {
        double halfSide = system.box().shortestSide() / 2;
        this.beads = molecules.beads(system.topology());
        this.reach = Double.isNaN(reach) ? Math.min(USUAL_REACH, halfSide) : requirePositive("max", reach);
        this.count = count;
        if (beads.length < 2) {
            throw new InputException(observable + " is about pairs of beads, but there is only one bead to measure");
        }
        if (this.reach > halfSide) {
            throw new InputException("The max of " + observable + ", " + show(reach) + ", is more than half the box's"
                    + " shortest side, " + show(halfSide) + ": lower it, or leave it out");
        }
        if (count < 1 || count > MOST_BINS) {
            throw new InputException(observable + " needs from 1 to " + MOST_BINS + " bins, but has " + count);
        }
    }

    int of(double distance) {
        return Math.min(count - 1, (int) (distance / reach * count));
    }

    /** Rounded, so that the second bin of width 0.1 is at 0.15. */
    double middle(int bin) {
        return BigDecimal.valueOf((bin + 0.5) * reach / count)
                .round(new MathContext(12))
                .doubleValue();
    }

    double volume(int bin) {
        double width = reach / count;
        return 4 * Math.PI * width * width * width * (bin * (bin + 1.0) + 1.0 / 3);
    }
}
