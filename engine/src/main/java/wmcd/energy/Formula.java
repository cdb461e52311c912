package wmcd.energy;

import static wmcd.system.InputException.show;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import wmcd.system.InputException;

/** An energy as someone wrote it, a function of the distance: where it is finite, and whether a table can hold it. */
final class Formula {
    /** Energies from here up count as infinite, so that a spline's coefficients cannot overflow. */
    private static final double HUGE = 1e100;

    private static final int SCAN_OCTAVES = 36;
    private static final int SCANS_PER_OCTAVE = 64;
    private static final double NOTABLE_ERROR = 1e-3;

    /** A jump this high is meant as a wall, or is a pole with a false world behind it. */
    private static final double WALL = 50;

    private final DoubleUnaryOperator energy;

    Formula(DoubleUnaryOperator energy) {
        this.energy = energy;
    }

    /** The energy, which is finite or else a wall. */
    double at(double r) {
        double value = energy.applyAsDouble(r);
        if (!(value > -HUGE)) {
            throw undefinedAt(r, value);
        }
        return value < HUGE ? value : Double.POSITIVE_INFINITY;
    }

    /** The ends of the innermost stretch between two distances on which the energy is finite. */
    double[] finiteStretch(double low, double high) {
        double[] ends = {Double.NaN, high};
        double before = Double.NaN;
        for (int k = SCAN_OCTAVES * SCANS_PER_OCTAVE; k >= 0; k--) {
            double r = low + (high - low) * (1 - 1e-9) * StrictMath.pow(2, (double) -k / SCANS_PER_OCTAVE);
            boolean finite = isFinite(r);
            if (finite && Double.isNaN(ends[0])) {
                ends[0] = Double.isNaN(before) ? low : edge(r, before);
            } else if (!finite && !Double.isNaN(ends[0])) {
                ends[1] = edge(before, r);
                break;
            }
            before = r;
        }
        if (Double.isNaN(ends[0])) {
            throw new InputException("The potential is not a finite number at any distance tried: check its formula."
                    + " If it allows only a narrow range, give the ends of that with `core:` and `limit:`");
        }
        return ends;
    }

    /**
     * Refuses a table with a pole in it, and warns of one that is rough.
     *
     * @param distance turns the table's variable into r
     * @param key the key that puts a wall where the pole is
     */
    static List<String> faultsOf(Spline table, DoubleUnaryOperator distance, String key) {
        if (table.highestJump() > WALL) {
            throw new InputException("The potential has a pole or a wall near r = "
                    + show(distance.applyAsDouble(table.jumpPlace())) + ", and is finite again behind it, where beads"
                    + " could land: give that distance exactly, with `" + key + ":`");
        }
        if (table.worstError() > NOTABLE_ERROR) {
            return List.of("The potential jumps or turns sharply near r = "
                    + show(distance.applyAsDouble(table.worstPlace())) + ". Its table smooths that over 0.05% of"
                    + " the distance, and the force there makes dynamics and the virial unreliable.");
        }
        return List.of();
    }

    private boolean isFinite(double r) {
        return Math.abs(energy.applyAsDouble(r)) < HUGE;
    }

    /** The last distance with a finite energy. NaN may lie behind it only if the energy diverges there, as FENE's. */
    private double edge(double finite, double other) {
        double inside = finite;
        double outside = other;
        for (int halving = 0; halving < 60; halving++) {
            double middle = (inside + outside) / 2;
            if (isFinite(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        double inward = Math.copySign(inside, finite - other);
        boolean diverges = at(inside + 1e-13 * inward) > at(inside + 1e-7 * inward) + 0.01;
        double behind = energy.applyAsDouble(outside);
        if (!diverges && !(behind > 0)) {
            throw undefinedAt(other, energy.applyAsDouble(other));
        }
        return inside;
    }

    private static InputException undefinedAt(double r, double value) {
        return new InputException("The potential is " + show(value) + " at r = " + show(r) + ": it must give a number"
                + " at every distance. To forbid short distances give `core:`, and for long bonds `limit:`");
    }
}
