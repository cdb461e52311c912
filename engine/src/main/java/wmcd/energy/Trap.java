package wmcd.energy;

import static wmcd.system.InputException.requireNonNegative;

import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import wmcd.system.Vec;

/** A harmonic trap, U = ½ Σ kᵢ (rᵢ − cᵢ)² over the three axes, whose centre c may move. For one thread only. */
public final class Trap implements Field {
    private final IntPredicate beads;
    private final Vec stiffness;
    private final DoubleFunction<Vec> path;
    private double latest = Double.NaN;
    private Vec centre;

    /** @param path gives the centre at a time */
    public Trap(IntPredicate beads, Vec stiffness, DoubleFunction<Vec> path) {
        for (int axis = 0; axis < 3; axis++) {
            requireNonNegative("The stiffness of a trap", stiffness.getAt(axis));
        }
        this.beads = beads;
        this.stiffness = stiffness;
        this.path = path;
    }

    @Override
    public boolean actsOn(int bead) {
        return beads.test(bead);
    }

    @Override
    public double energy(double x, double y, double z, double time) {
        Vec at = centreAt(time);
        double dx = x - at.x();
        double dy = y - at.y();
        double dz = z - at.z();
        return (stiffness.x() * dx * dx + stiffness.y() * dy * dy + stiffness.z() * dz * dz) / 2;
    }

    @Override
    public void gradient(double x, double y, double z, double time, double[] gradient) {
        Vec at = centreAt(time);
        gradient[0] = stiffness.x() * (x - at.x());
        gradient[1] = stiffness.y() * (y - at.y());
        gradient[2] = stiffness.z() * (z - at.z());
    }

    /** A move asks four times at one instant, and the path may be a script. */
    private Vec centreAt(double time) {
        if (time != latest) {
            centre = path.apply(time);
            latest = time;
        }
        return centre;
    }
}
