package wmcd.energy;

import java.util.Arrays;
import wmcd.system.Topology;

/** Each bead's bonded partners, flat, in the topology's order. They are padded to whole chunks with the bead itself. */
final class BondEnds {
    static final int CHUNK = 2;

    /** Where each bead's ends begin, and after the last bead, their number. */
    final int[] first;

    final int[] partners;

    BondEnds(Topology topology) {
        int beads = topology.beadCount();
        first = new int[beads + 1];
        for (int bead = 0; bead < beads; bead++) {
            first[bead + 1] = first[bead] + CHUNK * Math.max(1, (topology.degree(bead) + CHUNK - 1) / CHUNK);
        }
        partners = new int[first[beads]];
        for (int bead = 0; bead < beads; bead++) {
            Arrays.fill(partners, first[bead], first[bead + 1], bead);
            for (int k = 0; k < topology.degree(bead); k++) {
                partners[first[bead] + k] = topology.partner(bead, k);
            }
        }
    }
}
