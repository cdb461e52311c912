package wmcd;

import wmcd.energy.ForceField;
import wmcd.energy.Particles;
import wmcd.energy.TotalEnergy;
import wmcd.fluid.Flow;
import wmcd.fluid.Fluid;
import wmcd.fluid.Hydrodynamics;
import wmcd.observe.State;
import wmcd.system.Box;
import wmcd.system.RandomStream;
import wmcd.system.Snapshot;
import wmcd.system.Topology;

/** What lasts from stage to stage: the beads, the random stream and the clock. Outsiders see it as a {@link State}. */
final class World implements State {
    final Particles particles;
    final RandomStream random;
    final TotalEnergy totalEnergy;
    private final ForceField forces;

    /** The simulation's own settings, which define τ. */
    private final Dynamics own;

    /** The settings in force. */
    Dynamics dynamics;

    double time;

    World(Snapshot start, ForceField forces, Dynamics own, long seed) {
        this.forces = forces;
        this.own = own;
        particles = new Particles(start, forces.cutoff(), own.fluid().radius());
        random = new RandomStream(seed);
        totalEnergy = new TotalEnergy(particles, forces);
        dynamics = own.withFlow(Flow.NONE);
    }

    /** The settings with every choice made that was left to the engine. */
    Dynamics fit(Dynamics settings) {
        return settings.fluid() instanceof Hydrodynamics fluid
                ? settings.withFluid(fluid.fittedTo(box(), beadCount()))
                : settings;
    }

    /** How many of these settings' own τ pass in one of the simulation's, at the same viscosity. */
    double speedOf(Dynamics settings) {
        double shrink = own.fluid().radius() / settings.fluid().radius();
        return settings.temperature() / own.temperature() * shrink * shrink * shrink;
    }

    double beadDiffusivity(Dynamics settings) {
        double radius = settings.fluid().radius();
        return radius * radius / 6 * speedOf(settings);
    }

    @Override
    public Topology topology() {
        return particles.topology();
    }

    @Override
    public Box box() {
        return particles.box();
    }

    @Override
    public double coordinate(int bead, int axis) {
        return particles.coordinate(bead, axis);
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public double temperature() {
        return dynamics.temperature();
    }

    @Override
    public Fluid fluid() {
        return fit(dynamics).fluid();
    }

    @Override
    public double beadDiffusivity() {
        return beadDiffusivity(dynamics);
    }

    @Override
    public ForceField forceField() {
        return forces;
    }

    @Override
    public double energy() {
        return totalEnergy.internal() + totalEnergy.external(dynamics.fields(), time);
    }

    @Override
    public double[] forces() {
        return totalEnergy.forces(dynamics.fields(), time);
    }

    @Override
    public double[] virial() {
        return totalEnergy.virial();
    }

    @Override
    public double[] velocityGradient() {
        return dynamics.flow().gradient();
    }
}
