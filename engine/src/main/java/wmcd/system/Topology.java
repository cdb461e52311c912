package wmcd.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Beads, bonds and angles, each with a named type, and the molecules that the bonds make. Immutable. Everything is
 * numbered from 0; a free bead is a molecule.
 */
public final class Topology {
    /** The type of whatever is given none. */
    public static final String DEFAULT_TYPE = "A";

    private final Table beads;
    private final Table bonds;
    private final Table angles;
    private final Incidence bondsByBead;
    private final int[] moleculeOfBead;
    private final Incidence beadsByMolecule;

    private Topology(Builder builder) {
        beads = builder.beads.copy();
        bonds = builder.bonds.copy();
        angles = builder.angles.copy();
        bondsByBead = new Incidence(beads.rows, bonds.members, 2);
        rejectRepeatedBonds();
        moleculeOfBead = new int[beads.rows];
        beadsByMolecule = new Incidence(labelMolecules(), moleculeOfBead, 1);
    }

    public static Builder builder() {
        return new Builder();
    }

    public int beadCount() {
        return beads.rows;
    }

    /** An index into {@link #beadTypes}. */
    public int beadType(int bead) {
        return beads.types[bead];
    }

    public List<String> beadTypes() {
        return beads.typeNames;
    }

    public int bondCount() {
        return bonds.rows;
    }

    /** The bead at end 0 or 1 of a bond. */
    public int bondEnd(int bond, int end) {
        return bonds.members[2 * bond + end];
    }

    /** An index into {@link #bondTypes}. */
    public int bondType(int bond) {
        return bonds.types[bond];
    }

    public List<String> bondTypes() {
        return bonds.typeNames;
    }

    public int angleCount() {
        return angles.rows;
    }

    /** The bead at place 0, 1 or 2 of an angle, where 1 is the vertex. */
    public int angleBead(int angle, int place) {
        return angles.members[3 * angle + place];
    }

    /** An index into {@link #angleTypes}. */
    public int angleType(int angle) {
        return angles.types[angle];
    }

    public List<String> angleTypes() {
        return angles.typeNames;
    }

    /** How many bonds a bead has. */
    public int degree(int bead) {
        return bondsByBead.count(bead);
    }

    /** The k-th bond of a bead, for k below its degree. */
    public int bondOf(int bead, int k) {
        return bondsByBead.row(bead, k);
    }

    /** The bead at the other end of a bead's k-th bond. */
    public int partner(int bead, int k) {
        int bond = bondOf(bead, k);
        return bondEnd(bond, 0) + bondEnd(bond, 1) - bead;
    }

    public boolean areBonded(int first, int second) {
        for (int k = 0; k < degree(first); k++) {
            if (partner(first, k) == second) {
                return true;
            }
        }
        return false;
    }

    public int moleculeCount() {
        return beadsByMolecule.keys();
    }

    /** Molecules are numbered in the order of their lowest beads. */
    public int moleculeOf(int bead) {
        return moleculeOfBead[bead];
    }

    public int moleculeSize(int molecule) {
        return beadsByMolecule.count(molecule);
    }

    /** The beads of a molecule, in rising order. */
    public int[] moleculeBeads(int molecule) {
        return beadsByMolecule.rows(molecule);
    }

    /** The beads of a linear chain from one end to the other; none for a free bead, a ring or a branched molecule. */
    public int[] chain(int molecule) {
        int[] members = moleculeBeads(molecule);
        int[] ends = Arrays.stream(members).filter(bead -> degree(bead) != 2).toArray();
        if (ends.length != 2 || degree(ends[0]) != 1 || degree(ends[1]) != 1) {
            return new int[0];
        }
        members[0] = ends[0];
        for (int k = 1; k < members.length; k++) {
            int next = partner(members[k - 1], 0);
            members[k] = k > 1 && next == members[k - 2] ? partner(members[k - 1], 1) : next;
        }
        return members;
    }

    private void rejectRepeatedBonds() {
        int[] lastSeenFrom = new int[beads.rows];
        Arrays.fill(lastSeenFrom, -1);
        for (int bead = 0; bead < beads.rows; bead++) {
            for (int k = 0; k < degree(bead); k++) {
                int other = partner(bead, k);
                if (lastSeenFrom[other] == bead) {
                    throw new InputException(
                            "Beads " + bead + " and " + other + " are bonded twice: list each bond once");
                }
                lastSeenFrom[other] = bead;
            }
        }
    }

    private int labelMolecules() {
        Arrays.fill(moleculeOfBead, -1);
        int[] pending = new int[beads.rows];
        int molecules = 0;
        for (int first = 0; first < beads.rows; first++) {
            if (moleculeOfBead[first] >= 0) {
                continue;
            }
            moleculeOfBead[first] = molecules;
            pending[0] = first;
            for (int size = 1; size > 0; ) {
                int bead = pending[--size];
                for (int k = 0; k < degree(bead); k++) {
                    int other = partner(bead, k);
                    if (moleculeOfBead[other] < 0) {
                        moleculeOfBead[other] = molecules;
                        pending[size++] = other;
                    }
                }
            }
            molecules++;
        }
        return molecules;
    }

    /** Collects beads, then the bonds and angles between them. Types are numbered as they first appear. */
    public static final class Builder {
        private final Table beads = new Table(0);
        private final Table bonds = new Table(2);
        private final Table angles = new Table(3);

        private Builder() {}

        /** Adds a bead and returns its number. */
        public int addBead(String type) {
            beads.add(type);
            return beads.rows - 1;
        }

        public void addBond(int first, int second, String type) {
            bonds.add(type, distinctBeads("bond", first, second));
        }

        public void addAngle(int first, int vertex, int last, String type) {
            angles.add(type, distinctBeads("angle", first, vertex, last));
        }

        /** Adds copies of some molecules of a graph, picked by their numbers, after the beads that are here. */
        public Builder addMolecules(Topology graph, IntPredicate picked) {
            int[] copy = new int[graph.beadCount()];
            for (int bead = 0; bead < copy.length; bead++) {
                copy[bead] = picked.test(graph.moleculeOf(bead)) ? addBead(graph.beads.typeName(bead)) : -1;
            }
            bonds.addCopies(graph.bonds, copy);
            angles.addCopies(graph.angles, copy);
            return this;
        }

        public Topology build() {
            return new Topology(this);
        }

        private int[] distinctBeads(String what, int... members) {
            for (int k = 0; k < members.length; k++) {
                if (members[k] < 0 || members[k] >= beads.rows) {
                    throw new InputException("The " + what + " " + Arrays.toString(members) + " names bead "
                            + members[k] + ", but beads are numbered from 0 to " + (beads.rows - 1));
                }
                if (members[k] == members[(k + 1) % members.length]) {
                    throw new InputException("The " + what + " " + Arrays.toString(members) + " names bead "
                            + members[k] + " twice: its beads must differ");
                }
            }
            return members;
        }
    }

    /** Rows of a type and a fixed number of beads. */
    private static final class Table {
        final int width;
        int rows;
        int[] types = new int[0];
        int[] members = new int[0];
        List<String> typeNames = new ArrayList<>();

        Table(int width) {
            this.width = width;
        }

        void add(String type, int... row) {
            if (rows == types.length) {
                types = Arrays.copyOf(types, 2 * rows + 8);
                members = Arrays.copyOf(members, width * types.length);
            }
            if (!typeNames.contains(type)) {
                typeNames.add(type);
            }
            types[rows] = typeNames.indexOf(type);
            System.arraycopy(row, 0, members, width * rows++, width);
        }

        String typeName(int row) {
            return typeNames.get(types[row]);
        }

        /** Adds those rows of another table whose beads all have a copy, which is −1 where there is none. */
        void addCopies(Table other, int[] copyOfBead) {
            int[] row = new int[width];
            for (int k = 0; k < other.rows; k++) {
                boolean whole = true;
                for (int place = 0; place < width; place++) {
                    row[place] = copyOfBead[other.members[width * k + place]];
                    whole &= row[place] >= 0;
                }
                if (whole) {
                    add(other.typeName(k), row);
                }
            }
        }

        Table copy() {
            Table copy = new Table(width);
            copy.rows = rows;
            copy.types = Arrays.copyOf(types, rows);
            copy.members = Arrays.copyOf(members, width * rows);
            copy.typeNames = List.copyOf(typeNames);
            return copy;
        }
    }
}
