package wmcd.internal.hamiltonian;

import java.util.Arrays;
import wmcd.energy.Fene;
import wmcd.energy.Potential;
import wmcd.internal.math.Logarithm;

/**
 * The change in the energy of a move's FENE bonds, with few logarithms. A bond's energy is a depth times the logarithm
 * of its slack, 1 − r²/r0². Bonds that are all alike take one logarithm for a whole move, of the product of their
 * slacks. Bonds of several types take one each, of the slack after the step over that before.
 */
final class FeneBonds {
    /** A product of slacks is scaled up by this whenever it falls below the inverse. */
    private static final double RESCALE = 0x1p400;

    private static final double LOG_RESCALE = StrictMath.log(RESCALE);

    /** @param stiffness the derivative of the energy by r², at r = 0 */
    private record Constants(double inverseLimit2, double stiffness, double depth) {
        static Constants of(Fene fene) {
            double inverseLimit2 = 1 / (fene.r0() * fene.r0());
            return new Constants(inverseLimit2, fene.k() / 2, fene.k() / 2 / inverseLimit2);
        }
    }

    /** Whether all kinds of bond have the same FENE. */
    final boolean alike;

    private final Constants[] byKind;

    // Those of the first kind, where the commonest loop finds them quickest.
    private final double inverseLimit2;
    private final double stiffness;
    private final double depth;

    /** Before the step, by a bond's place among those that the move touches. */
    private double[] inverseSlacks = new double[0];

    private FeneBonds(Potential[] bondOfKind) {
        byKind =
                Arrays.stream(bondOfKind).map(bond -> Constants.of((Fene) bond)).toArray(Constants[]::new);
        alike = Arrays.stream(byKind).distinct().count() == 1;
        inverseLimit2 = byKind[0].inverseLimit2;
        stiffness = byKind[0].stiffness;
        depth = byKind[0].depth;
    }

    /** Null unless there are bonds, and all are FENE. */
    static FeneBonds of(Potential[] bondOfKind) {
        boolean suits = bondOfKind.length > 0 && Arrays.stream(bondOfKind).allMatch(Fene.class::isInstance);
        return suits ? new FeneBonds(bondOfKind) : null;
    }

    /** Makes room for a move that touches so many bonds of several types. */
    void reserve(int bonds) {
        if (inverseSlacks.length < bonds) {
            inverseSlacks = new double[bonds];
        }
    }

    /** Adds one of bonds that are alike to a part's product, and returns the derivative of its energy by r². */
    double addToProduct(Part part, double r2) {
        double slack = 1 - r2 * inverseLimit2;
        part.slack *= slack;
        if (part.slack < 1 / RESCALE) {
            part.energy += slack > 0 ? depth * LOG_RESCALE : Double.POSITIVE_INFINITY;
            part.slack = slack > 0 ? part.slack * RESCALE : 1;
        }
        return stiffness / slack;
    }

    /** The change in the energy that is left in a part's products of slacks. */
    double changeInProduct(Part part) {
        return alike ? -depth * Logarithm.of(part.slack / part.slackBefore) : 0;
    }

    /** For bonds of several types: notes one before the step, and returns the derivative of its energy by r². */
    double noteBefore(int place, int kind, double r2) {
        double inverseSlack = 1 / (1 - r2 * byKind[kind].inverseLimit2);
        inverseSlacks[place] = inverseSlack;
        return byKind[kind].stiffness * inverseSlack;
    }

    /** Adds its change to the part's energy after the step, and returns the derivative there. */
    double addChange(Part part, int place, int kind, double r2) {
        Constants own = byKind[kind];
        double slack = 1 - r2 * own.inverseLimit2;
        part.energy += slack > 0 ? -own.depth * Logarithm.of(slack * inverseSlacks[place]) : Double.POSITIVE_INFINITY;
        return own.stiffness / slack;
    }
}
