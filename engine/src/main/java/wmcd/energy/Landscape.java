package wmcd.energy;

import static wmcd.system.InputException.show;

import java.util.function.IntPredicate;
import wmcd.system.InputException;

/**
 * An external potential that is given only by its values. Its force comes from central differences, and only guides
 * the moves: what is kept follows the energy itself, so a kink or a step does not bias the distribution.
 */
public record Landscape(IntPredicate beads, Energy function, boolean confines) implements Field {
    private static final double STEP = 1e-4;

    /** A bead's energy at a place and a time; infinite where no bead may go. */
    public interface Energy {
        double at(double x, double y, double z, double time);
    }

    @Override
    public boolean actsOn(int bead) {
        return beads.test(bead);
    }

    @Override
    public double energy(double x, double y, double z, double time) {
        double energy = function.at(x, y, z, time);
        if (!(energy > Double.NEGATIVE_INFINITY)) {
            throw new InputException("The external potential is " + show(energy) + " at [" + show(x) + ", " + show(y)
                    + ", " + show(z) + "]: give a number wherever a bead can go, and Double.POSITIVE_INFINITY where it"
                    + " must not");
        }
        return energy;
    }

    @Override
    public void gradient(double x, double y, double z, double time, double[] gradient) {
        gradient[0] = slope(energy(x - STEP, y, z, time), energy(x + STEP, y, z, time));
        gradient[1] = slope(energy(x, y - STEP, z, time), energy(x, y + STEP, z, time));
        gradient[2] = slope(energy(x, y, z - STEP, time), energy(x, y, z + STEP, time));
    }

    /** Zero at the very edge of a forbidden region. */
    private static double slope(double before, double after) {
        double slope = (after - before) / (2 * STEP);
        return Double.isFinite(slope) ? slope : 0;
    }
}
