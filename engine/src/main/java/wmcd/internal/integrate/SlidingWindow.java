package wmcd.internal.integrate;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import wmcd.internal.accuracy.BeadKinds;
import wmcd.internal.neighbour.MortonOrder;
import wmcd.move.Scene;

/**
 * Keeps a large system's moves within the processor's cache. They are drawn around the beads in a window, which slides
 * along the beads in Morton order many times per τ. The order is fixed for a stage and the window follows the count of
 * moves, so neither depends on the state, and every move keeps detailed balance. Only beside a mesh, whose statics are
 * not exact in any case, is the order renewed as the beads diffuse.
 *
 * <p>Within the window the beads are picked at random. Were they taken in turn, each would follow the one before, and
 * chains would diffuse several percent too fast.
 */
final class SlidingWindow {
    /** Smaller systems fit in the cache whole. */
    static final int FEWEST_BEADS = 4000;

    private static final int WIDTH = 1024;

    /** The window slides by this many beads at once. It divides the width, so that all beads are in it equally long. */
    private static final int STRIDE = 128;

    /** How far beyond the window the cache is filled, since moves reach beads that are not yet in it. */
    private static final int LEAD = 128;

    /** Beside a mesh. In so many moves each, beads diffuse a small part of the window's width. */
    private static final int ROUNDS_PER_ORDER = 512;

    private static final double GOLDEN_FRACTION = (Math.sqrt(5) - 1) / 2;

    private final Scene scene;
    private final MoveTrial trial;
    private final int beads;

    /** Few, so that no bead falls behind another by more than one move of its own. */
    private final int movesPerStride;

    private final long movesPerOrder;

    /** With its beginning repeated at its end. */
    private final int[] order;

    private long stride = -1;

    /** Null unless each kind of bead has a window of its own. */
    private SeedPools pools;

    /** @param onMesh a mesh blurs short times in any case, so the window slides half as fast and waits less for memory */
    SlidingWindow(Scene scene, MoveTrial trial, boolean onMesh) {
        movesPerStride = onMesh ? STRIDE : STRIDE / 2;
        this.scene = scene;
        this.trial = trial;
        beads = scene.particles().beadCount();
        movesPerOrder = onMesh ? (long) ROUNDS_PER_ORDER * (beads / STRIDE) * movesPerStride : Long.MAX_VALUE;
        order = new int[beads + WIDTH + LEAD + STRIDE];
        renewOrder();
    }

    static boolean suits(int beads, List<MoveChannel> channels) {
        return beads >= FEWEST_BEADS && channels.stream().anyMatch(channel -> channel.generator.isSeeded());
    }

    /** Whether to renew the order before the move that follows so many. The window slides then too. */
    boolean isOrderDue(long moves) {
        return moves > 0 && moves % movesPerOrder == 0;
    }

    /** Orders the beads as they now stand. Any {@link #splitBy split} must then be made again. */
    void renewOrder() {
        int[] mortonOrder = MortonOrder.of(scene.particles());
        Arrays.setAll(order, k -> mortonOrder[k % beads]);
    }

    /** Gives each kind of bead its own part of the window. */
    SeedPools splitBy(BeadKinds kinds) {
        pools = new SeedPools(scene, kinds, Arrays.copyOf(order, beads), (double) WIDTH / beads);
        return pools;
    }

    /** Puts the window where it belongs after so many moves, and returns the count at which it next slides. */
    long aim(long moves) {
        long now = moves / movesPerStride;
        int start = (int) (now % beads * STRIDE % beads);
        if (pools != null) {
            // A round is no whole number of strides, so that in the long run no bead is in the window for longer.
            double rounds = now / (Math.floor((double) beads / STRIDE) + GOLDEN_FRACTION);
            pools.slideTo(rounds - Math.floor(rounds));
            start = (int) ((rounds - Math.floor(rounds)) * beads);
        }
        scene.pickFrom(order, start, WIDTH);
        if (now != stride) {
            stride = now;
            trial.prefetch(order, start + WIDTH + LEAD, STRIDE);
        }
        return (now + 1) * movesPerStride;
    }

    void save(DataOutput out) throws IOException {
        for (int k = 0; k < beads; k++) {
            out.writeInt(order[k]);
        }
    }

    void restore(DataInput in) throws IOException {
        BitSet seen = new BitSet(beads);
        for (int k = 0; k < beads; k++) {
            order[k] = in.readInt();
            if (order[k] < 0 || order[k] >= beads || seen.get(order[k])) {
                throw new IOException("The saved order of the beads has bead " + order[k] + " out of place");
            }
            seen.set(order[k]);
        }
        Arrays.setAll(order, k -> order[k % beads]);
    }
}
