package wmcd.build;

import static wmcd.system.InputException.show;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import wmcd.energy.ForceField;
import wmcd.energy.Potential;
import wmcd.system.InputException;
import wmcd.system.Topology;

/** The length that each bond of a grown molecule should have, and how far it may give where there is no room. */
final class BondLengths {
    /** The share of a lone bond's lengths beyond each limit of its giving: about 20 kT. */
    private static final double TAIL = 1e-10;

    /** What the bonds of one type between two types of bead share. A length that was given has no distribution. */
    private record Kind(Boltzmann distribution, double shortest, double longest, double tolerance) {}

    private record Key(int bondType, int firstType, int secondType, double givenLength) {}

    private final double[] lengths;
    private final Kind[] kinds;

    /** Takes for each bead the length given to its bonds, or NaN where they are to be drawn. */
    BondLengths(ForceField forces, double kT, boolean[] fixed, double[] given, UniformRandomProvider random) {
        Topology topology = forces.topology();
        lengths = new double[topology.bondCount()];
        kinds = new Kind[topology.bondCount()];
        Map<Key, Kind> known = new HashMap<>();
        for (int bond = 0; bond < lengths.length; bond++) {
            int first = topology.bondEnd(bond, 0);
            if (!fixed[first]) {
                int secondType = topology.beadType(topology.bondEnd(bond, 1));
                Key key = new Key(topology.bondType(bond), topology.beadType(first), secondType, given[first]);
                kinds[bond] = known.computeIfAbsent(key, unknown -> kindOf(unknown, forces, kT));
                Boltzmann distribution = kinds[bond].distribution();
                lengths[bond] = distribution == null ? given[first] : distribution.draw(random);
            }
        }
    }

    double length(int bond) {
        return lengths[bond];
    }

    /** The allowed length nearest to the actual one. At a give of 0 only one is allowed, and at 1 any plausible. */
    double nearestAllowed(int bond, double actual, double give) {
        double shortest = lengths[bond] + give * (kinds[bond].shortest() - lengths[bond]);
        double longest = lengths[bond] + give * (kinds[bond].longest() - lengths[bond]);
        return Math.max(shortest, Math.min(longest, actual));
    }

    /** An error of length too small to mend. */
    double tolerance(int bond) {
        return kinds[bond].tolerance();
    }

    private static Kind kindOf(Key key, ForceField forces, double kT) {
        Potential bond = forces.bond(key.bondType());
        double given = key.givenLength();
        if (given >= bond.range()) {
            throw new InputException("bondLength is " + show(given) + ", but these bonds cannot reach "
                    + show(bond.range()) + ": give a shorter one");
        }
        if (!Double.isNaN(given)) {
            return new Kind(null, given, given, 1e-10 * given);
        }
        Potential pair = forces.pair(key.firstType(), key.secondType());
        DoubleUnaryOperator u =
                r -> (bond.energy(r * r) + (pair == null ? 0 : pair.energy(r * r))) / kT - 2 * StrictMath.log(r);
        Boltzmann distribution = Boltzmann.of(u, 0, Double.isFinite(bond.range()) ? bond.range() : farEnd(u, pair));
        double longest = distribution.quantile(1 - TAIL);
        double spread = distribution.quantile(0.84) - distribution.quantile(0.16);
        double tolerance = Math.min(0.02 * spread, 0.5 * (bond.range() - longest));
        return new Kind(distribution, distribution.quantile(TAIL), longest, tolerance);
    }

    /** A length that a bond with no limit never reaches. */
    private static double farEnd(DoubleUnaryOperator u, Potential pair) {
        double least = Double.POSITIVE_INFINITY;
        for (double r = pair == null ? 1e-9 : pair.range(); r < 1e12; r *= 2) {
            double energy = u.applyAsDouble(r);
            if (energy > least + 100) {
                return r;
            }
            least = energy < least ? energy : least;
        }
        throw new InputException("The bond potential is too weak to hold two beads together, so a bond has no typical"
                + " length: make it rise further, or give `bondLength:`");
    }
}
