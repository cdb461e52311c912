package wmcd.internal.neighbour;

/**
 * Brings beads into the processor's cache before they are needed. Java has no instruction for that, so it reads them,
 * in loops so short that many misses overlap. It changes no result.
 */
public final class Prefetch {
    /** Beads that follow each other in an array mostly do so in memory, so few need be read of their small data. */
    private static final int BEADS_PER_READ = 4;

    private final double[] positions;
    private final double[] references;
    private final VerletLists verletLists;
    private final BeadLists lists;
    private final CellList cellList;
    private final int[] partners;

    @SuppressWarnings("unused") // Stored so that the compiler cannot drop the reads.
    private long sink;

    public Prefetch(Particles particles) {
        positions = particles.positions();
        references = particles.references();
        verletLists = particles.verletLists();
        lists = verletLists.lists();
        cellList = particles.cellList();
        partners = particles.bondPartners().firstTwo;
    }

    /** Reads what a move needs of one of its beads, besides its position. */
    public void member(int bead) {
        sink += lists.size(bead) + partners[2 * bead] + Double.doubleToRawLongBits(references[3 * bead + 1]);
    }

    /** Reads all that the neighbour search keeps of some beads of an array. */
    public void beads(int[] beads, int from, int to) {
        long sum = 0;
        for (int k = from; k < to; k += BEADS_PER_READ) {
            sum += partners[2 * beads[k]] + cellList.seat(beads[k]) + verletLists.mark(beads[k]);
        }
        for (int k = from; k < to; k += 2) {
            int at = 3 * beads[k] + 1;
            sum += Double.doubleToRawLongBits(positions[at]) + Double.doubleToRawLongBits(references[at]);
        }
        for (int k = from; k < to; k++) {
            sum += lists.size(beads[k]);
        }
        for (int k = from; k < to; k += BEADS_PER_READ) {
            sum += cellList.readPage(beads[k]);
        }
        sink = sum;
    }

    /** Reads the values that some beads of an array have in a table. */
    public void values(int[] byBead, int[] beads, int from, int to) {
        for (int k = from; k < to; k += BEADS_PER_READ) {
            sink += byBead[beads[k]];
        }
    }
}
