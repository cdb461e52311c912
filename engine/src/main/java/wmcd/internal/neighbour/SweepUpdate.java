package wmcd.internal.neighbour;

import wmcd.internal.math.Compare;

/**
 * Updates the neighbour search after all beads have moved at once, in one sweep through space. In the order of their
 * numbers, each bead of a large system would wait for its neighbours to come from memory.
 */
public final class SweepUpdate {
    /** So many beads are updated at a time. */
    private static final int CHUNK = 128;

    /** How far ahead of them the cache is filled. */
    private static final int LEAD = 256;

    private final Particles particles;
    private final Prefetch prefetch;

    /** 1 for each bead that needs a new reference, and otherwise 0. */
    private final byte[] strays;

    private final int[] chosen = new int[CHUNK];

    public SweepUpdate(Particles particles) {
        this.particles = particles;
        prefetch = new Prefetch(particles);
        strays = new byte[particles.beadCount()];
    }

    /**
     * Does what {@link Particles#follow} does, for beads that are about to move on. New references are put toward where
     * they are going, so that they last.
     *
     * @param beads all that have moved, with those near in space near in the list
     * @param onward the shift that each bead is expected to make next, as triples by bead
     */
    public void follow(int[] beads, double[] onward) {
        markStrays(onward);
        for (int from = 0; from < beads.length; from += CHUNK) {
            int ahead = Math.min(beads.length, from + LEAD);
            prefetch.beads(beads, ahead, Math.min(beads.length, ahead + CHUNK));
            int count = 0;
            for (int k = from, end = Math.min(beads.length, from + CHUNK); k < end; k++) {
                chosen[count] = beads[k];
                count += strays[beads[k]];
            }
            for (int k = 0; k < count; k++) {
                anchorToward(chosen[k], onward);
            }
            particles.updateLists();
        }
    }

    private void markStrays(double[] onward) {
        double[] positions = particles.positions();
        for (int bead = 0, at = 0; bead < strays.length; bead++, at += 3) {
            double x = positions[at];
            double y = positions[at + 1];
            double z = positions[at + 2];
            double now = particles.leashLeft2(bead, x, y, z);
            double next = particles.leashLeft2(bead, x + onward[at], y + onward[at + 1], z + onward[at + 2]);
            strays[bead] = (byte) (Compare.below(now, 0) | Compare.below(next, 0));
        }
    }

    private void anchorToward(int bead, double[] onward) {
        double[] positions = particles.positions();
        int at = 3 * bead;
        double dx = onward[at];
        double dy = onward[at + 1];
        double dz = onward[at + 2];
        double part = Math.min(1, particles.longestUndoableShift() / 2 / Math.sqrt(dx * dx + dy * dy + dz * dz));
        particles.anchor(bead, positions[at] + part * dx, positions[at + 1] + part * dy, positions[at + 2] + part * dz);
    }
}
