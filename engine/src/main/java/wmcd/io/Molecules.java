package wmcd.io;

import java.util.HashMap;
import java.util.Map;
import wmcd.system.Topology;
import wmcd.system.Vec;

/** Makes molecules of a file's beads: bonds them into chains, and joins what the boundary has cut. */
final class Molecules {
    private Molecules() {}

    /** Bonds each run of so many beads, in the order of their ids. */
    static void bondInRuns(Contents file, int length) {
        if (file.beadCount() % length != 0) {
            throw file.source.error(
                    Source.NO_LINE,
                    "Its " + file.beadCount() + " beads do not make whole chains of " + length
                            + ": correct `chainLength:`");
        }
        long[] chains = new long[file.beadCount()];
        for (int bead = 0; bead < chains.length; bead++) {
            chains[bead] = 1L + bead / length;
        }
        bond(file, chains);
    }

    /** Bonds the beads of each molecule id in the order of their ids. As in LAMMPS, molecule 0 is no molecule. */
    static void bondByMoleculeId(Contents file) {
        if (file.molecules == null) {
            throw file.source.error(Source.NO_LINE, "It has no molecule ids to make chains by: give `chainLength:`");
        }
        bond(file, file.molecules);
    }

    /**
     * Moves each bead to its image nearest the bead that it is bonded to; a molecule's first bead stays.
     *
     * @param bonded the file whose rows the bonds are
     * @return how many molecules changed
     */
    static int makeWhole(Topology topology, Cell cell, double[] coordinates, Contents bonded) {
        boolean[] reached = new boolean[topology.beadCount()];
        int[] pending = new int[topology.beadCount()];
        int changed = 0;
        for (int first = 0; first < reached.length; first++) {
            boolean cut = false;
            pending[0] = first;
            int size = reached[first] ? 0 : 1;
            reached[first] = true;
            while (size > 0) {
                int bead = pending[--size];
                for (int k = 0; k < topology.degree(bead); k++) {
                    int other = topology.partner(bead, k);
                    Vec excess = cell.excess(Vec.at(coordinates, other).minus(Vec.at(coordinates, bead)));
                    if (!reached[other]) {
                        reached[other] = true;
                        pending[size++] = other;
                        cut |= excess.norm2() > 0;
                        Vec.at(coordinates, other).minus(excess).store(coordinates, other);
                    } else if (excess.norm2() > 0) {
                        throw bonded.bonds.error(
                                bonded,
                                rowOf(bonded, bead, other),
                                "closes a loop around the periodic boundary, so the network has no end, and cannot be"
                                        + " simulated: remove the bonds that cross the boundary");
                    }
                }
            }
            changed += cut ? 1 : 0;
        }
        return changed;
    }

    /** An angle between molecules would be measured across the wrong images. */
    static void requireAnglesWithin(Topology topology, Contents file) {
        for (int row = 0; row < file.angles.count(); row++) {
            int molecule = topology.moleculeOf(file.angles.bead(file, row, 1));
            if (topology.moleculeOf(file.angles.bead(file, row, 0)) != molecule
                    || topology.moleculeOf(file.angles.bead(file, row, 2)) != molecule) {
                throw file.angles.error(file, row, "is not within one molecule: add its bonds, or remove it");
            }
        }
    }

    private static int rowOf(Contents file, int first, int second) {
        for (int row = 0; ; row++) {
            int end = file.bonds.bead(file, row, 0);
            if ((end == first || end == second) && end + file.bonds.bead(file, row, 1) == first + second) {
                return row;
            }
        }
    }

    private static void bond(Contents file, long[] chains) {
        if (file.bonds.count() > 0) {
            throw file.source.error(
                    file.bonds.lines[0],
                    "It has bonds already, so none can be added: leave out"
                            + " `chainLength:` and `chainsByMolecule:`");
        }
        int[] previous = new int[chains.length];
        Map<Long, Integer> lastOfChain = new HashMap<>();
        int count = 0;
        for (int bead = 0; bead < chains.length; bead++) {
            Integer last = chains[bead] == 0 ? null : lastOfChain.put(chains[bead], bead);
            previous[bead] = last == null ? -1 : last;
            count += last == null ? 0 : 1;
        }
        file.bonds = new Links("bond", 2, count);
        file.whole = false;
        int row = 0;
        for (int bead = 0; bead < chains.length; bead++) {
            if (previous[bead] >= 0) {
                file.bonds.ids[2 * row] = file.idOf(previous[bead]);
                file.bonds.ids[2 * row + 1] = file.idOf(bead);
                file.bonds.types[row++] = Topology.DEFAULT_TYPE;
            }
        }
    }
}
