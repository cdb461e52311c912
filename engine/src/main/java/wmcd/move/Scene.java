package wmcd.move;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import wmcd.energy.Particles;
import wmcd.fluid.Fluid;
import wmcd.system.RandomStream;

/** What move generators draw from: the beads, which they only read, the stage's settings and the random stream. */
public final class Scene {
    private static final int LONGEST_RUN = 32;
    private static final int BEADS_PER_RUN_STEP = 16;

    private final Particles particles;
    private final RandomStream random;
    private final Fluid fluid;
    private final double temperature;
    private final int runLength;
    private int[] eligible;
    private int seed;
    private int direction;
    private int seedsLeft;

    public Scene(Particles particles, RandomStream random, Fluid fluid, double temperature) {
        this.particles = particles;
        this.random = random;
        this.fluid = fluid;
        this.temperature = temperature;
        runLength = Math.max(1, Math.min(LONGEST_RUN, particles.beadCount() / BEADS_PER_RUN_STEP));
    }

    public Particles particles() {
        return particles;
    }

    public RandomStream random() {
        return random;
    }

    public Fluid fluid() {
        return fluid;
    }

    public double temperature() {
        return temperature;
    }

    /** A random bead to draw a move around. */
    public int pickBead() {
        return eligible == null ? random.below(particles.beadCount()) : eligible[random.below(eligible.length)];
    }

    /**
     * Like {@link #pickBead}, but in short runs of consecutive numbers, whose surroundings are then still in the
     * processor's cache. A run starts anywhere and is as likely as its reverse, so detailed balance holds, and each
     * bead is picked as often and as irregularly as before.
     */
    int nextSeed() {
        if (eligible != null || runLength < 4) {
            return pickBead();
        }
        int beads = particles.beadCount();
        if (seedsLeft == 0) {
            int start = random.below(2 * beads);
            seed = start >> 1;
            direction = 2 * (start & 1) - 1;
            seedsLeft = runLength;
        }
        seedsLeft--;
        seed += direction;
        if (seed < 0 || seed >= beads) {
            seed -= direction * beads;
        }
        return seed;
    }

    public void save(DataOutput out) throws IOException {
        out.writeInt(seed);
        out.writeInt(direction * seedsLeft);
    }

    public void restore(DataInput in) throws IOException {
        seed = Math.floorMod(in.readInt(), particles.beadCount());
        int left = in.readInt();
        direction = Integer.signum(left);
        seedsLeft = Math.abs(left % (LONGEST_RUN + 1));
    }

    /** Limits {@link #pickBead} to some beads, so that calibration can reach a rare kind; null lifts the limit. */
    public void pickFrom(int[] beads) {
        eligible = beads;
    }
}
