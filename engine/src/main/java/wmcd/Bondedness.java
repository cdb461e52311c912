package wmcd;

import java.util.stream.IntStream;
import wmcd.move.Move;
import wmcd.system.Topology;

/** Sorts moves into the two classes of a {@link Lane}, by their members, which a move leaves unchanged. */
final class Bondedness {
    private final Topology topology;

    /** Whether there are both bonded and unbonded beads. */
    final boolean mixed;

    /** The class of all moves, unless the beads are mixed. */
    final int usual;

    Bondedness(Topology topology) {
        this.topology = topology;
        usual = topology.bondCount() > 0 ? Lane.BONDED : Lane.UNBONDED;
        mixed = usual == Lane.BONDED && beadsOf(Lane.UNBONDED).length > 0;
    }

    int classOf(Move move) {
        if (!mixed) {
            return usual;
        }
        return bondedIn(move) > 0 ? Lane.BONDED : Lane.UNBONDED;
    }

    int bondedIn(Move move) {
        int bonded = 0;
        for (int member = 0; member < move.size(); member++) {
            bonded += Math.min(1, topology.degree(move.bead(member)));
        }
        return bonded;
    }

    int[] beadsOf(int kind) {
        return IntStream.range(0, topology.beadCount())
                .filter(bead -> (topology.degree(bead) > 0) == (kind == Lane.BONDED))
                .toArray();
    }
}
