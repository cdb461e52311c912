package wmcd.internal.neighbour;

/**
 * Brings beads into the processor's cache before they are needed. Java has no instruction for that, so it reads them,
 * in loops so short that many misses overlap.
 */
public final class Prefetch {
    private final Particles particles;
    private final BeadLists lists;
    private final int[] partners;
    private final int[] slots;

    @SuppressWarnings("unused") // Stored so that the compiler cannot drop the reads.
    private long sink;

    public Prefetch(Particles particles, int[] slots) {
        this.particles = particles;
        this.slots = slots;
        lists = particles.verletLists().lists();
        partners = particles.bondPartners().firstTwo;
    }

    /** The neighbour lists of some beads of an array. */
    private void lists(int[] beads, int from, int to) {
        int[] pool = lists.pool();
        long sum = 0;
        for (int k = from; k < to; k++) {
            sum += lists.start(beads[k]) + Double.doubleToRawLongBits(particles.positions()[3 * beads[k] + 1]);
        }
        for (int k = from; k < to; k++) {
            sum += pool[lists.start(beads[k])] + slots[beads[k]];
        }
        sink = sum;
    }

    /** All that moves among them need. */
    public void everything(int[] beads, int from, int to) {
        double[] references = particles.references();
        long sum = 0;
        for (int k = from; k < to; k++) {
            sum += partners[2 * beads[k]] + Double.doubleToRawLongBits(references[3 * beads[k] + 1]);
        }
        lists(beads, from, to);
        sink += sum + particles.cellList().prefetch(beads, from, to);
    }
}
