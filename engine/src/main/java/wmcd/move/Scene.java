package wmcd.move;

import wmcd.energy.Particles;
import wmcd.fluid.Fluid;
import wmcd.system.RandomStream;

/** What move generators draw from: the beads, which they only read, the stage's settings and the random stream. */
public final class Scene {
    private final Particles particles;
    private final RandomStream random;
    private final Fluid fluid;
    private final double temperature;
    private int[] eligible;

    public Scene(Particles particles, RandomStream random, Fluid fluid, double temperature) {
        this.particles = particles;
        this.random = random;
        this.fluid = fluid;
        this.temperature = temperature;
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

    /**
     * A random bead to draw a move around, independent of the last. Taking neighbours in turn would suit the cache and
     * keep detailed balance, but each would follow the one before, and chains would diffuse several percent too fast.
     */
    public int pickBead() {
        return eligible == null ? random.below(particles.beadCount()) : eligible[random.below(eligible.length)];
    }

    /** Limits {@link #pickBead} to some beads, so that calibration can reach a rare kind; null lifts the limit. */
    public void pickFrom(int[] beads) {
        eligible = beads;
    }
}
