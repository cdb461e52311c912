package wmcd.energy;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import wmcd.system.InputException;
import wmcd.system.Topology;

/**
 * Which potential acts on each type of bond, pair and angle in a topology. Immutable: each {@code with} gives a copy,
 * and a later one overrides an earlier. Pair potentials act on bonded pairs too.
 */
public final class ForceField {
    private final Topology topology;
    private final Potential[] bonds;
    private final Potential[] pairs;
    private final AnglePotential[] angles;

    /** No interactions at all. */
    public ForceField(Topology topology) {
        int beadTypes = topology.beadTypes().size();
        this.topology = topology;
        bonds = new Potential[topology.bondTypes().size()];
        pairs = new Potential[beadTypes * beadTypes];
        angles = new AnglePotential[topology.angleTypes().size()];
    }

    private ForceField(ForceField original) {
        topology = original.topology;
        bonds = original.bonds.clone();
        pairs = original.pairs.clone();
        angles = original.angles.clone();
    }

    public ForceField withBonds(Potential potential) {
        ForceField copy = new ForceField(this);
        Arrays.fill(copy.bonds, potential);
        return copy;
    }

    public ForceField withBonds(String type, Potential potential) {
        ForceField copy = new ForceField(this);
        copy.bonds[indexOf(type, topology.bondTypes(), "bond")] = potential;
        return copy;
    }

    public ForceField withPairs(Potential potential) {
        ForceField copy = new ForceField(this);
        Arrays.fill(copy.pairs, requireCutoff(potential));
        return copy;
    }

    /** Sets the potential between two types of bead; null for none. */
    public ForceField withPairs(String firstType, String secondType, Potential potential) {
        List<String> types = topology.beadTypes();
        int first = indexOf(firstType, types, "bead");
        int second = indexOf(secondType, types, "bead");
        ForceField copy = new ForceField(this);
        copy.pairs[first * types.size() + second] = requireCutoff(potential);
        copy.pairs[second * types.size() + first] = potential;
        return copy;
    }

    public ForceField withAngles(AnglePotential potential) {
        ForceField copy = new ForceField(this);
        Arrays.fill(copy.angles, potential);
        return copy;
    }

    public ForceField withAngles(String type, AnglePotential potential) {
        ForceField copy = new ForceField(this);
        copy.angles[indexOf(type, topology.angleTypes(), "angle")] = potential;
        return copy;
    }

    public Topology topology() {
        return topology;
    }

    /** The potential of a type of bond. Every bond must have one. */
    public Potential bond(int type) {
        if (bonds[type] == null) {
            String which =
                    bonds.length > 1 ? " of type '" + topology.bondTypes().get(type) + "'" : "";
            throw new InputException(
                    "There are bonds" + which + " but no potential for them: add one, such as `bonds fene()`");
        }
        return bonds[type];
    }

    /** The potential between two types of bead, or null if they do not interact. */
    public Potential pair(int firstType, int secondType) {
        return pairs[firstType * topology.beadTypes().size() + secondType];
    }

    /** The potential of a type of angle, or null if it bends freely. */
    public AnglePotential angle(int type) {
        return angles[type];
    }

    public boolean hasBending() {
        return Arrays.stream(angles).anyMatch(Objects::nonNull);
    }

    /** The longest cutoff of any pair potential, or 0 if there is none. */
    public double cutoff() {
        return Arrays.stream(pairs)
                .filter(Objects::nonNull)
                .mapToDouble(Potential::range)
                .max()
                .orElse(0);
    }

    private static Potential requireCutoff(Potential potential) {
        return requireCutoff("A pair potential", potential);
    }

    static Potential requireCutoff(String what, Potential potential) {
        if (potential != null
                && !(Double.isFinite(potential.range())
                        && potential.energy(4 * potential.range() * potential.range()) == 0)) {
            throw new InputException(what + " must vanish beyond a cutoff, and this one is for bonds:"
                    + " use one such as `wca()` or `lennardJones()`");
        }
        return potential;
    }

    private static int indexOf(String type, List<String> types, String what) {
        if (!types.contains(type)) {
            throw new InputException("No " + what + " has the type '" + type + "': the types are " + types);
        }
        return types.indexOf(type);
    }
}
