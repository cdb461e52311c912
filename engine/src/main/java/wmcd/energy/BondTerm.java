package wmcd.energy;

import java.util.Arrays;
import wmcd.system.Topology;

/** Bonds, on unwrapped positions, together with the pair potential between their two beads. */
final class BondTerm extends Term {
    private static final double SMALLEST_PRODUCT = 1e-120;

    /** The ends of bonds, grouped by bead: where each bead's begin, and the partner and potential at each. */
    private final int[] firstEnd;

    private final int[] partners;
    private final Potential[] potentials;
    private final PairTable pairs;
    private final int mostBonds;

    /** Where all bonds are one FENE, their energy takes a single logarithm, of the product of their slacks. */
    private final boolean oneFene;

    private final double feneInverseLimit2;
    private final double feneStiffness;
    private final double feneDepth;

    /** A moving bead and one of its bond ends. */
    private final PairList touched = new PairList();

    private double slackProduct;
    private double productBefore;
    private double energyBefore;

    BondTerm(Particles particles, int[] slots, ForceField forces) {
        super(particles, slots);
        Topology topology = particles.topology();
        pairs = new PairTable(forces);
        firstEnd = new int[topology.beadCount() + 1];
        partners = new int[2 * topology.bondCount()];
        potentials = new Potential[partners.length];
        int end = 0;
        int most = 0;
        for (int bead = 0; bead < topology.beadCount(); bead++) {
            for (int k = 0; k < topology.degree(bead); k++, end++) {
                partners[end] = topology.partner(bead, k);
                potentials[end] = forces.bond(topology.bondType(topology.bondOf(bead, k)));
            }
            firstEnd[bead + 1] = end;
            most = Math.max(most, topology.degree(bead));
        }
        mostBonds = most;
        oneFene = potentials[0] instanceof Fene && Arrays.stream(potentials).allMatch(potentials[0]::equals);
        Fene fene = oneFene ? (Fene) potentials[0] : Fene.PAPER;
        feneInverseLimit2 = 1 / (fene.r0() * fene.r0());
        feneStiffness = fene.k() / 2;
        feneDepth = feneStiffness / feneInverseLimit2;
    }

    @Override
    void begin(Displacement move) {
        int[] entries = touched.reserve(2 * (int) Math.min(partners.length, (long) move.size * mostBonds));
        int count = 0;
        for (int member = 0; member < move.size; member++) {
            int bead = move.beads[member];
            for (int end = firstEnd[bead], last = firstEnd[bead + 1]; end < last; end++) {
                entries[count] = bead;
                entries[count + 1] = end;
                // A bond between two members is taken from the later one.
                count += (slots[partners[end]] - member - 1) >>> 31 << 1;
            }
        }
        touched.end = count;
        energyBefore = evaluate(move.velocities);
        productBefore = slackProduct;
    }

    @Override
    double change(Displacement move) {
        double change = evaluate(move.velocities) - energyBefore;
        return oneFene ? change - feneDepth * Math.log(slackProduct / productBefore) : change;
    }

    /** Returns the energy, but for the part that is left in the product of slacks. */
    private double evaluate(double[] velocities) {
        int[] entries = touched.entries;
        Images images = particles.images();
        double energy = 0;
        double halfSlope = 0;
        double product = 1;
        for (int k = 0; k < touched.end; k += 2) {
            int i = entries[k];
            int j = partners[entries[k + 1]];
            double dx = positions[3 * i] - positions[3 * j];
            double dy = positions[3 * i + 1] - positions[3 * j + 1];
            double dz = positions[3 * i + 2] - positions[3 * j + 2];
            double r2 = dx * dx + dy * dy + dz * dz;
            double closing = closing(velocities, i, j, dx, dy, dz);
            if (oneFene) {
                double slack = 1 - r2 * feneInverseLimit2;
                if (slack <= 0) {
                    return Double.POSITIVE_INFINITY;
                }
                halfSlope += closing * feneStiffness / slack;
                product *= slack;
                if (product < SMALLEST_PRODUCT) {
                    energy -= feneDepth * Math.log(product);
                    product = 1;
                }
            } else {
                Potential bond = potentials[entries[k + 1]];
                energy += bond.energy(r2);
                halfSlope += closing * bond.derivative(r2);
            }
            if (!images.isNearest(r2)) {
                r2 = images.distance2(dx, dy, dz);
                closing = closing(velocities, i, j, images.x(dx, dy), images.y(dy), images.z(dz));
            }
            Potential pair = pairs.between(i, j);
            energy += pair.energy(r2);
            halfSlope += closing * pair.derivative(r2);
        }
        slackProduct = product;
        slope = 2 * halfSlope;
        return energy;
    }
}
