package wmcd.internal.hamiltonian;

import static wmcd.system.InputException.show;

import java.util.stream.IntStream;
import wmcd.energy.ForceField;
import wmcd.energy.Potential;
import wmcd.internal.neighbour.Particles;
import wmcd.system.GroupKind;
import wmcd.system.InputException;
import wmcd.system.Topology;
import wmcd.system.Vec;

/** The bonds that {@link BondTerm} leaves out: a second bond on one pair, and those that wrap around the boundary. */
final class SpecialBondTerm extends BondedTerm {
    /** At half a side, a bond would silently pass to another image. */
    private static final double LONGEST_PER_SIDE = 0.45;

    private final ForceField forces;
    private final Vec longest;

    /** The length of a bond that the last sum found near half the box, or 0. */
    private double overstretched;

    SpecialBondTerm(Particles particles, ForceField forces) {
        super(particles, GroupKind.BOND, bond -> isSpecial(forces.topology(), bond));
        this.forces = forces;
        boolean network = forces.topology().hasNetwork();
        longest = particles.box().sides().multiply(network ? LONGEST_PER_SIDE : Double.POSITIVE_INFINITY);
    }

    static boolean isNeeded(Topology topology) {
        return IntStream.range(0, topology.bondCount()).anyMatch(bond -> isSpecial(topology, bond));
    }

    static boolean isSpecial(Topology topology, int bond) {
        return topology.firstBondOnPair(bond) != bond || topology.wraps(bond);
    }

    /** In a network it remembers an overstretched bond until the move ends. */
    @Override
    public double range() {
        return forces.topology().hasNetwork() ? Double.POSITIVE_INFINITY : 0;
    }

    @Override
    public void addTo(EnergySum sum) {
        overstretched = 0;
        super.addTo(sum);
    }

    @Override
    double evaluate(int type, double[] vectors, double[] gradient) {
        Potential potential = forces.bond(type);
        double r2 = dot(vectors, 0, 0);
        double perLength = 2 * potential.derivative(r2);
        for (int axis = 0; axis < 3; axis++) {
            gradient[axis] = perLength * vectors[axis];
            if (Math.abs(vectors[axis]) > longest.getAt(axis)) {
                overstretched = Math.sqrt(r2);
            }
        }
        return potential.energy(r2);
    }

    @Override
    public void end(Displacement move, boolean accepted) {
        if (accepted && overstretched > 0) {
            throw new InputException("A bond of the network has stretched to " + show(overstretched) + ", nearly half"
                    + " the box, where it would pass to another image: use a larger network, stiffer bonds or less"
                    + " strain");
        }
    }
}
