package wmcd.internal.integrate;

import java.util.stream.IntStream;
import wmcd.internal.hamiltonian.Part;
import wmcd.move.Move;
import wmcd.system.Topology;

/** Sorts moves into the two classes of a {@link MoveChannel}, by their members, which a move leaves unchanged. */
final class MoveClasses {
    private final Topology topology;

    /** Whether there are both bonded and unbonded beads. */
    final boolean mixed;

    /** The class of all moves, unless the beads are mixed. */
    final int usual;

    MoveClasses(Topology topology) {
        this.topology = topology;
        usual = topology.bondCount() > 0 ? MoveChannel.BONDED : MoveChannel.UNBONDED;
        mixed = usual == MoveChannel.BONDED && beadsOf(MoveChannel.UNBONDED).length > 0;
    }

    int classOf(Move move, Part part) {
        if (!mixed) {
            return usual;
        }
        return bondedIn(move, part) > 0 ? MoveChannel.BONDED : MoveChannel.UNBONDED;
    }

    int bondedIn(Move move, Part part) {
        int bonded = 0;
        for (int member = part.first(); member < part.end(); member++) {
            bonded += Math.min(1, topology.degree(move.bead(member)));
        }
        return bonded;
    }

    int[] beadsOf(int kind) {
        return IntStream.range(0, topology.beadCount())
                .filter(bead -> (topology.degree(bead) > 0) == (kind == MoveChannel.BONDED))
                .toArray();
    }
}
