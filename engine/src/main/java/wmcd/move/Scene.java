package wmcd.move;

import wmcd.fluid.BeadRadii;
import wmcd.fluid.Fluid;
import wmcd.internal.neighbour.Particles;
import wmcd.system.RandomStream;

/** What move generators draw from: the beads, which they only read, the stage's settings and the random stream. */
public final class Scene {
    private final Particles particles;
    private final RandomStream random;
    private final Fluid fluid;
    private final BeadRadii radii;
    private double temperature;
    private boolean pushesSolvent;
    private LocalMoves localMoves;
    private int[] eligible;
    private int first;
    private int count;

    public Scene(Particles particles, RandomStream random, Fluid fluid, double temperature) {
        this(particles, random, fluid, temperature, BeadRadii.of(particles.topology(), fluid));
    }

    /** @param fluid fitted to the radii */
    public Scene(Particles particles, RandomStream random, Fluid fluid, double temperature, BeadRadii radii) {
        this.radii = radii;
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

    /** Each bead's radius, and which are fixed. No move may shift those. */
    public BeadRadii radii() {
        return radii;
    }

    public double temperature() {
        return temperature;
    }

    /** For a stage whose temperature varies. */
    public void setTemperature(double value) {
        temperature = value;
    }

    /** Says, before any generator is made, that forces act on the solvent between the beads. */
    public Scene withForcesOnSolvent(boolean value) {
        pushesSolvent = value;
        return this;
    }

    boolean pushesSolvent() {
        return pushesSolvent;
    }

    /** What places the wavelets and single steps of this scene. */
    public LocalMoves localMoves() {
        if (localMoves == null) {
            localMoves = new LocalMoves(this);
        }
        return localMoves;
    }

    /** A random bead to draw a move around. Others may be out of the draw, so the move back must come from it too. */
    public int pickBead() {
        return eligible == null ? random.below(particles.beadCount()) : eligible[first + random.below(count)];
    }

    /** Limits {@link #pickBead} to some beads, so that calibration can reach a rare kind; null lifts the limit. */
    public void pickFrom(int[] beads) {
        pickFrom(beads, 0, beads == null ? 0 : beads.length);
    }

    /** Limits {@link #pickBead} to so many beads of an array, from a place in it. */
    public void pickFrom(int[] beads, int from, int howMany) {
        eligible = beads;
        first = from;
        count = howMany;
    }
}
