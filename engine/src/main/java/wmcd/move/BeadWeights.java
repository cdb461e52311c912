package wmcd.move;

import java.util.Arrays;

/**
 * How many beads each one counts as in a generator's moves. The square of a move's size is divided by the sum of its
 * members' weights, and whoever sets them draws moves around each bead more often by its weight. So moves that hold a
 * heavy bead are smaller and more frequent, and the mobility is unchanged. A move leaves its members as they are, which
 * keeps detailed balance exact.
 */
public final class BeadWeights {
    private byte[] kindOfBead = {0};
    private double[] byKind = {1};

    /** 0 while the weights are all equal, so that every bead reads the first one's. */
    private int beadMask;

    /** @param kinds for each bead, its index in the weights */
    public void set(byte[] kinds, double[] weights) {
        kindOfBead = kinds;
        byKind = weights.clone();
        beadMask = Arrays.stream(weights).allMatch(weight -> weight == weights[0]) ? 0 : -1;
    }

    /** The weight for a generator that is not seeded from a bead, whose weights are all equal. */
    double common() {
        return byKind[0];
    }

    double of(int bead) {
        return byKind[kindOfBead[bead & beadMask]];
    }
}
