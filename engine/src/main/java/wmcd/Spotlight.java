package wmcd;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import wmcd.move.Scene;

/**
 * Keeps a large system's moves within the processor's cache. They are drawn around the beads in a window, which slides
 * along a tour of all the beads many times per τ. The tour is fixed for a stage and the window follows the count of
 * moves, so neither depends on the state, and every move keeps detailed balance.
 *
 * <p>Within the window the beads are picked at random. Were they taken in turn, each would follow the one before, and
 * chains would diffuse several percent too fast.
 */
final class Spotlight {
    /** Smaller systems fit in the cache whole. */
    static final int FEWEST_BEADS = 4000;

    private static final int WIDTH = 1024;

    /** The window slides by this many beads at once. It divides the width, so that all beads are lit equally long. */
    private static final int STRIDE = 128;

    /** Few, so that no bead falls behind another by as much as one move of its own. */
    private static final int MOVES_PER_STRIDE = STRIDE / 2;

    /** How far beyond the window the cache is filled, since moves reach beads that are not yet lit. */
    private static final int LEAD = 512;

    private final Scene scene;
    private final MoveTrial trial;
    private final int beads;

    /** With its beginning repeated at its end. */
    private final int[] tour;

    private long stride = -1;

    Spotlight(Scene scene, MoveTrial trial, int[] order) {
        this.scene = scene;
        this.trial = trial;
        beads = order.length;
        tour = new int[beads + WIDTH + LEAD + STRIDE];
        Arrays.setAll(tour, k -> order[k % beads]);
    }

    /** Puts the window where it belongs after so many moves, and returns the count at which it next slides. */
    long aim(long moves) {
        long now = moves / MOVES_PER_STRIDE;
        int start = (int) (now % beads * STRIDE % beads);
        scene.pickFrom(tour, start, WIDTH);
        if (now != stride) {
            stride = now;
            trial.prefetch(tour, start + WIDTH + LEAD, STRIDE);
        }
        return (now + 1) * MOVES_PER_STRIDE;
    }

    void save(DataOutput out) throws IOException {
        for (int k = 0; k < beads; k++) {
            out.writeInt(tour[k]);
        }
    }

    void restore(DataInput in) throws IOException {
        BitSet seen = new BitSet(beads);
        for (int k = 0; k < beads; k++) {
            tour[k] = in.readInt();
            if (tour[k] < 0 || tour[k] >= beads || seen.get(tour[k])) {
                throw new IOException("The saved tour of the beads has bead " + tour[k] + " out of place");
            }
            seen.set(tour[k]);
        }
        Arrays.setAll(tour, k -> tour[k % beads]);
    }
}
