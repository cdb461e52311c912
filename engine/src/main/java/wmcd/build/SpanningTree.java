package wmcd.build;

import java.util.Arrays;
import wmcd.system.Topology;

/** An order in which to grow each molecule from its lowest bead, and the bead that each open loop must return to. */
final class SpanningTree {
    static final int NONE = -1;

    private final Topology topology;
    private final int[] parentBond;
    private final int[] loopTarget;
    private final int[] loopSteps;

    /** Searches depth first, so that every bond outside the tree joins a bead to one of its ancestors. */
    SpanningTree(Topology topology) {
        this.topology = topology;
        int beads = topology.beadCount();
        parentBond = new int[beads];
        loopTarget = new int[beads];
        loopSteps = new int[beads];
        Arrays.fill(parentBond, NONE);
        Arrays.fill(loopTarget, NONE);
        int[] depth = new int[beads];
        int[] bondsTried = new int[beads];
        for (int root = 0; root < beads; root++) {
            if (depth[root] > 0) {
                continue;
            }
            depth[root] = 1;
            for (int bead = root; bead != NONE; ) {
                int parent = parent(bead);
                if (bondsTried[bead] == topology.degree(bead)) {
                    if (loopTarget[bead] != NONE && loopTarget[bead] != parent) {
                        offerLoop(parent, loopTarget[bead], loopSteps[bead] + 1);
                    }
                    bead = parent;
                    continue;
                }
                int k = bondsTried[bead]++;
                int other = topology.partner(bead, k);
                if (depth[other] == 0) {
                    depth[other] = depth[bead] + 1;
                    parentBond[other] = topology.bondOf(bead, k);
                    bead = other;
                } else if (depth[other] < depth[bead] && other != parent) {
                    offerLoop(bead, other, 1);
                }
            }
        }
    }

    /** A molecule's beads, each after its parent. Breadth first, so that the arms of a star grow side by side. */
    int[] order(int molecule) {
        int[] order = topology.moleculeBeads(molecule);
        int filled = 1;
        for (int next = 0; filled < order.length; next++) {
            int bead = order[next];
            for (int k = 0; k < topology.degree(bead); k++) {
                if (parent(topology.partner(bead, k)) == bead) {
                    order[filled++] = topology.partner(bead, k);
                }
            }
        }
        return order;
    }

    int parentBond(int bead) {
        return parentBond[bead];
    }

    int parent(int bead) {
        int bond = parentBond[bead];
        return bond == NONE ? NONE : topology.bondEnd(bond, 0) + topology.bondEnd(bond, 1) - bead;
    }

    /** The ancestor at which the nearest loop through this bead closes. */
    int loopTarget(int bead) {
        return loopTarget[bead];
    }

    /** How many bonds lead from this bead to its loop's target. */
    int loopSteps(int bead) {
        return loopSteps[bead];
    }

    private void offerLoop(int bead, int target, int steps) {
        if (loopTarget[bead] == NONE || steps < loopSteps[bead]) {
            loopTarget[bead] = target;
            loopSteps[bead] = steps;
        }
    }
}
