package wmcd.internal.hamiltonian;

import java.util.stream.IntStream;
import wmcd.energy.Electrostatics;
import wmcd.energy.ForceField;
import wmcd.internal.neighbour.BeadLists;
import wmcd.internal.neighbour.BondPartners;
import wmcd.internal.neighbour.MinimumImage;
import wmcd.internal.neighbour.Particles;
import wmcd.system.Exclusions;
import wmcd.system.Topology;

/** Coulomb or Debye-Hückel energy, from the Verlet lists or, where charges are few or have no cutoff, from all pairs. */
final class ElectrostaticTerm implements EnergyTerm {
    /** Trying so many charges costs less than making every bead's list reach as far as they do. */
    private static final int FEW_CHARGES = 200;

    private final Particles particles;
    private final Electrostatics potential;
    private final double cutoff2;
    private final double[] charges;
    private final Exclusions exclusions;

    /** The charged beads; null where the Verlet lists are used. */
    private final int[] charged;

    /** Marks the beads that are excluded from the one whose turn it is. */
    private final boolean[] excluded;

    ElectrostaticTerm(Particles particles, ForceField forces) {
        this.particles = particles;
        potential = forces.electrostatics();
        cutoff2 = potential.range() * potential.range();
        charges = forces.topology().properties(Topology.CHARGE, 0);
        exclusions = particles.exclusions();
        charged = usesLists(forces) ? null : chargedBeads(forces.topology()).toArray();
        excluded = new boolean[charges.length];
    }

    static boolean usesLists(ForceField forces) {
        Electrostatics potential = forces.electrostatics();
        if (potential == null || Double.isInfinite(potential.range())) {
            return false;
        }
        return potential.range() <= forces.pairCutoff()
                || chargedBeads(forces.topology()).count() > FEW_CHARGES;
    }

    @Override
    public double range() {
        return potential.range();
    }

    @Override
    public void addTo(EnergySum sum) {
        for (int member = 0, size = sum.size(); member < size; member++) {
            int bead = sum.bead(member);
            if (charges[bead] != 0 && charged == null) {
                addListed(bead, sum);
            } else if (charges[bead] != 0) {
                addAll(bead, sum);
            }
        }
    }

    private void addListed(int bead, EnergySum sum) {
        BeadLists lists = particles.verletLists().lists();
        int[] pool = lists.pool();
        for (int k = lists.start(bead), end = k + lists.size(bead); k < end; k++) {
            if (charges[pool[k]] != 0) {
                add(bead, pool[k], sum);
            }
        }
        // The lists never hold a bead's bonded partners.
        BondPartners partners = particles.bondPartners();
        for (int k = 0; exclusions.depth() == 0 && k < partners.count(bead); k++) {
            if (charges[partners.partner(bead, k)] != 0) {
                add(bead, partners.partner(bead, k), sum);
            }
        }
    }

    private void addAll(int bead, EnergySum sum) {
        markExcluded(bead, true);
        for (int other : charged) {
            if (!excluded[other]) {
                add(bead, other, sum);
            }
        }
        markExcluded(bead, false);
    }

    private void markExcluded(int bead, boolean mark) {
        for (int k = 0; k < exclusions.count(bead); k++) {
            excluded[exclusions.other(bead, k)] = mark;
        }
    }

    private void add(int bead, int other, EnergySum sum) {
        if (!sum.owns(bead, other)) {
            return;
        }
        double[] points = particles.positions();
        MinimumImage images = particles.images();
        double rise = points[3 * other + 1] - points[3 * bead + 1];
        double dx = images.x(points[3 * other] - points[3 * bead], rise);
        double dy = images.y(rise);
        double dz = images.z(points[3 * other + 2] - points[3 * bead + 2]);
        if (dx * dx + dy * dy + dz * dz < cutoff2) {
            sum.addCentral(bead, other, dx, dy, dz, potential, charges[bead] * charges[other]);
        }
    }

    private static IntStream chargedBeads(Topology topology) {
        return IntStream.range(0, topology.beadCount())
                .filter(bead -> topology.property(Topology.CHARGE, bead, 0) != 0);
    }
}
