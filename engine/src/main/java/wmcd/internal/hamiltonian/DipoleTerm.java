package wmcd.internal.hamiltonian;

import java.util.stream.IntStream;
import wmcd.energy.ForceDipole;
import wmcd.energy.TangentialForce;
import wmcd.internal.neighbour.Particles;

/**
 * Force dipoles, each of which pushes a bead one way and the solvent behind it the other. Both forces do their work at
 * the mean of the move's velocities before and after its step, so that they cancel exactly in a uniform motion.
 */
final class DipoleTerm implements EnergyTerm {
    private final Particles particles;
    private final TangentialForce push;
    private final double length;
    private final int[] motors;
    private final double[] tangent = new double[3];
    private final double[] velocity = new double[3];

    /** The motors whose bead or whose point in the solvent the move may shift. */
    private final int[] reached;

    private int reachedCount;

    /** Null if the move shifts beads alone. */
    private SolventMotion solvent;

    /** This term's slope before the step, plus that after it. */
    private double slopes;

    DipoleTerm(Particles particles, ForceDipole dipole) {
        this.particles = particles;
        push = dipole.push();
        length = dipole.length();
        motors = IntStream.range(0, particles.beadCount()).filter(push::actsOn).toArray();
        reached = new int[motors.length];
    }

    @Override
    public void begin(Displacement move) {
        slopes = 0;
        reachedCount = 0;
        solvent = move.solvent;
        if (solvent == null) {
            for (int member = 0; member < move.size; member++) {
                keepIfMotor(move.bead(member));
            }
        } else if (2 * (solvent.radius() + length) < particles.box().shortestSide()) {
            int near = particles.findWithin(
                    solvent.centre(0), solvent.centre(1), solvent.centre(2), solvent.radius() + length);
            keepMotors(particles.found(), near);
        } else {
            keepMotors(motors, motors.length);
        }
    }

    @Override
    public void addTo(EnergySum sum) {
        if (!sum.isOverMove()) {
            addToTotal(sum);
            return;
        }
        double[] at = particles.positions();
        double f = push.strength();
        double others = sum.slope;
        for (int k = 0; k < reachedCount; k++) {
            int bead = reached[k];
            push.tangent(bead, particles, tangent);
            sum.addGradient(bead, -f * tangent[0], -f * tangent[1], -f * tangent[2]);
            if (solvent != null) {
                solvent.velocityAt(
                        bead,
                        at[3 * bead] - length * tangent[0],
                        at[3 * bead + 1] - length * tangent[1],
                        at[3 * bead + 2] - length * tangent[2],
                        velocity);
                sum.slope += f * (tangent[0] * velocity[0] + tangent[1] * velocity[1] + tangent[2] * velocity[2]);
            }
        }
        slopes += sum.slope - others;
    }

    @Override
    public double work(Displacement move) {
        return -move.part(0).step * slopes / 2;
    }

    private void addToTotal(EnergySum sum) {
        double f = push.strength();
        for (int bead : motors) {
            push.tangent(bead, particles, tangent);
            sum.addGradient(bead, -f * tangent[0], -f * tangent[1], -f * tangent[2]);
            for (int k = 0; k < 9 && sum.virial != null; k++) {
                sum.virial[k] += f * length * tangent[k / 3] * tangent[k % 3];
            }
        }
    }

    private void keepMotors(int[] beads, int count) {
        for (int k = 0; k < count; k++) {
            keepIfMotor(beads[k]);
        }
    }

    private void keepIfMotor(int bead) {
        if (push.actsOn(bead)) {
            reached[reachedCount++] = bead;
        }
    }
}
