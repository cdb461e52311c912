package wmcd.internal.mesh;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import wmcd.internal.neighbour.Particles;
import wmcd.internal.neighbour.SweepUpdate;
import wmcd.internal.simd.MeshKernels;

/**
 * Brownian dynamics of the far field alone, with one force pass to a step. With M the far-field mobility, a step of
 * length Δt is
 *
 * <pre>
 * R  = noise at x, of covariance 2kT·Δt·M
 * y  = x + θR + φD′          D′ is the last step's drift
 * D  = Δt·M·F(y)
 * x ← x + R + D
 * </pre>
 *
 * <p>φ is the weight with which a step feels its own stress, which is ½ for the midpoint rule, and θ = (φ + ½)/2. That
 * pairing gives the response to a force and the fluctuations the same viscosity.
 */
public final class MeshIntegrator {
    /** No force may drive its own bead further than this in a step, in λc. Only an overlap at the start comes near. */
    private static final double LARGEST_DRIFT = 0.5;

    private final MeshSystem system;
    private final Particles particles;
    private final MeshPlan plan;
    private final StokesMesh mesh;
    private final BeadOrder order;
    private final StepGuard guard;
    private final SweepUpdate neighbours;
    private final StiffnessProbe probe;
    private final MeshTimeStep control;
    private final Workspace work;

    /** Of the last step's drift, by bead. */
    private final float[] velocities;

    private double firstTime;

    /** The time in the stage up to which the mesh has moved the beads. */
    private double reached;

    private long steps;

    /** Beads that the guard held, or whose force was cut, summed over steps. */
    private long restrained;

    /** Integrals over time. */
    private double errorSum;

    private double energyErrorSum;

    public MeshIntegrator(MeshSystem system, MeshPlan plan, double elapsed) {
        this.system = system;
        this.plan = plan;
        particles = system.particles();
        mesh = new StokesMesh(MeshKernels.fastest(), plan.fluid(), plan.size(), plan.highest());
        order = new BeadOrder(particles.topology(), system.mobile(), plan.size());
        guard = new StepGuard(system);
        neighbours = new SweepUpdate(particles);
        work = new Workspace(particles.beadCount());
        probe = new StiffnessProbe(system, mesh, order, plan.fluid().lambdaMin(), work);
        control = new MeshTimeStep(plan.accuracy());
        velocities = new float[3 * particles.beadCount()];
        firstTime = elapsed;
        reached = elapsed;
    }

    /** Whether a time step has been chosen, which is the first thing that is due. */
    public boolean isTuned() {
        return control.hasChosen();
    }

    /** When it is next due, in τ since the stage began. */
    public double nextTime() {
        return isTuned() ? (reached + control.endOfIntervalFrom(reached)) / 2 : reached;
    }

    /**
     * Does what is due. If a script's force throws an exception, the beads are as they were before.
     *
     * @param time the simulation's, which fields see
     */
    public void advance(double time) {
        if (!isTuned() || control.isDueAfter(step(time))) {
            control.choose(probe.measure(time));
        }
    }

    /** Returns the power of the forces. */
    private double step(double time) {
        double end = control.endOfIntervalFrom(reached);
        double step = end - reached;
        double[] positions = particles.positions();
        System.arraycopy(positions, 0, work.start, 0, positions.length);
        double power;
        boolean done = false;
        try {
            drawNoise(step);
            double weight = control.stressWeight();
            displace((weight + 0.5) / 2, weight * step, time);
            followToward(step);
            power = findDrift(step, time);
            restrained += displace(1, step, time);
            particles.follow();
            done = true;
        } finally {
            if (!done) {
                System.arraycopy(work.start, 0, positions, 0, positions.length);
                particles.follow();
            }
        }
        reached = end;
        steps++;
        errorSum += step * control.error();
        energyErrorSum += step * control.energyError();
        return power;
    }

    private void drawNoise(double step) {
        order.sort(work.start, particles.box());
        mesh.place(particles.box(), system.random());
        double variance = 2 * system.temperature().getAsDouble() * system.mobility() * step;
        mesh.drawNoise(order.beads, work.start, variance, system.random(), work.listed);
        order.scatter(work.listed, work.noise);
    }

    /** Updates the neighbour lists so that few need it again when the step ends. */
    private void followToward(double step) {
        double[] positions = particles.positions();
        double[] onward = work.forces;
        for (int k = 0; k < positions.length; k++) {
            onward[k] = work.start[k] + (work.noise[k] + step * velocities[k]) - positions[k];
        }
        neighbours.follow(order.beads, onward);
    }

    /** Sets the velocities, and returns the power of the forces. */
    private double findDrift(double step, double time) {
        double[] forces = work.forces;
        system.forces().compute(time, forces);
        double ownMobility = system.mobility() * plan.fluid().lambdaMin() / plan.cutoff();
        limit(forces, LARGEST_DRIFT * plan.cutoff() / (ownMobility * step));
        order.gather(forces, work.listed);
        mesh.applyMobility(order.beads, particles.positions(), system.mobility(), work.listed);
        order.scatter(work.listed, velocities);
        double power = 0;
        for (int k = 0; k < forces.length; k++) {
            power += forces[k] * velocities[k];
        }
        return power;
    }

    private void limit(double[] forces, double largest) {
        for (int at = 0; at < forces.length; at += 3) {
            double size2 = forces[at] * forces[at] + forces[at + 1] * forces[at + 1] + forces[at + 2] * forces[at + 2];
            if (!(size2 <= largest * largest)) {
                restrained++;
                for (int k = at; k < at + 3; k++) {
                    forces[k] = Double.isFinite(size2) ? forces[k] * largest / Math.sqrt(size2) : 0;
                }
            }
        }
    }

    /**
     * Moves the beads from their start by a part of the noise and a time of drift. Returns how many were held. The
     * neighbour lists must then be updated.
     */
    private int displace(double noiseWeight, double driftTime, double time) {
        double[] positions = particles.positions();
        double[] start = work.start;
        float[] noise = work.noise;
        for (int k = 0; k < positions.length; k++) {
            positions[k] = start[k] + (noiseWeight * noise[k] + driftTime * velocities[k]);
        }
        return guard.holdBack(start, positions, time);
    }

    /** The mean length of a step. */
    public double meanStep() {
        return steps == 0 ? control.step() : (reached - firstTime) / steps;
    }

    /** The fraction of the beads' steps that were held back or cut short. */
    public double restrainedFraction() {
        return restrained / Math.max(1, (double) steps * order.beads.length);
    }

    /** The relative error expected in dynamic results, as a mean over the stage so far. */
    public double error() {
        double ofStep = steps == 0 ? control.error() : errorSum / (reached - firstTime);
        return Math.hypot(ofStep, plan.pairError()) + restrainedFraction();
    }

    /** By how much the mean energy per bead is expected to be too low, in kT. */
    public double energyError() {
        return steps == 0 ? control.energyError() : energyErrorSum / (reached - firstTime);
    }

    /** The time in the stage up to which the far field has acted. */
    public double reached() {
        return reached;
    }

    public void save(DataOutput out) throws IOException {
        out.writeDouble(firstTime);
        out.writeDouble(reached);
        out.writeLong(steps);
        out.writeLong(restrained);
        out.writeDouble(errorSum);
        out.writeDouble(energyErrorSum);
        control.save(out);
        for (float velocity : velocities) {
            out.writeFloat(velocity);
        }
    }

    public void restore(DataInput in) throws IOException {
        firstTime = in.readDouble();
        reached = in.readDouble();
        steps = in.readLong();
        restrained = in.readLong();
        errorSum = in.readDouble();
        energyErrorSum = in.readDouble();
        control.restore(in);
        for (int k = 0; k < velocities.length; k++) {
            velocities[k] = in.readFloat();
            if (!Float.isFinite(velocities[k])) {
                throw new IOException("The saved mesh holds the velocity " + velocities[k]);
            }
        }
    }
}
