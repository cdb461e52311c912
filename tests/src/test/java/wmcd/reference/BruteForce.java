package wmcd.reference;

import wmcd.energy.AnglePotential;
import wmcd.energy.ForceField;
import wmcd.energy.Potential;
import wmcd.system.Box;
import wmcd.system.Topology;
import wmcd.system.Vec;

/** The energy as a plain sum over all bonds, angles and pairs. */
public final class BruteForce {
    private BruteForce() {}

    public static double energy(double[] positions, Box box, ForceField forces) {
        Topology topology = forces.topology();
        double energy = 0;
        for (int bond = 0; bond < topology.bondCount(); bond++) {
            Vec along = between(positions, topology.bondEnd(bond, 0), topology.bondEnd(bond, 1));
            energy += forces.bond(topology.bondType(bond)).energy(along.norm2());
        }
        for (int angle = 0; angle < topology.angleCount(); angle++) {
            AnglePotential bending = forces.angle(topology.angleType(angle));
            Vec in = between(positions, topology.angleBead(angle, 0), topology.angleBead(angle, 1));
            Vec out = between(positions, topology.angleBead(angle, 1), topology.angleBead(angle, 2));
            energy += bending == null ? 0 : bending.energy(in.unit().dot(out.unit()));
        }
        for (int i = 0; i < topology.beadCount(); i++) {
            for (int j = 0; j < i; j++) {
                Potential pair = forces.pair(topology.beadType(i), topology.beadType(j));
                energy += pair == null
                        ? 0
                        : pair.energy(box.nearestImage(between(positions, i, j)).norm2());
            }
        }
        return energy;
    }

    private static Vec between(double[] positions, int from, int to) {
        return Vec.at(positions, to).minus(Vec.at(positions, from));
    }
}
