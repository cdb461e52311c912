package wmcd.io;

import wmcd.system.Topology;
import wmcd.system.Vec;

/** Joins the molecules that a file's periodic boundary has cut. */
final class Unwrapping {
    private Unwrapping() {}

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
}
