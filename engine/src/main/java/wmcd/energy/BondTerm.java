package wmcd.energy;

import static wmcd.energy.Displacement.POSITION;

import java.util.Arrays;
import java.util.stream.IntStream;
import wmcd.system.Topology;

/** Bonds, on unwrapped positions, together with the pair potential between their two beads. */
final class BondTerm extends Term {
    private static final double SMALLEST_PRODUCT = 1e-120;

    private final int[] firstEnd;
    private final int[] partners;
    private final int mostEnds;
    private final PairTable pairs;

    /** The one potential of all bonds; or else null, and then there is one for each end. */
    private final Potential shared;

    private final Potential[] potentials;

    /** Where all bonds are one FENE, their energy takes a single logarithm, of the product of their slacks. */
    private final boolean oneFene;

    private final double feneInverseLimit2;
    private final double feneStiffness;
    private final double feneDepth;

    /** A member's slot, and one of its bond ends. */
    private final PairList touched = new PairList();

    private double slackProduct;
    private double productBefore;
    private double energyBefore;

    BondTerm(Particles particles, int[] slots, ForceField forces) {
        super(particles, slots);
        Topology topology = particles.topology();
        pairs = new PairTable(forces);
        firstEnd = particles.bondEnds().first;
        partners = particles.bondEnds().partners;
        mostEnds = IntStream.range(0, topology.beadCount())
                .map(bead -> firstEnd[bead + 1] - firstEnd[bead])
                .max()
                .orElse(0);
        Potential[] byType = new Potential[topology.bondTypes().size()];
        Arrays.setAll(byType, forces::bond);
        shared = Arrays.stream(byType).allMatch(byType[0]::equals) ? byType[0] : null;
        potentials = new Potential[shared == null ? partners.length : 0];
        for (int bead = 0; bead < topology.beadCount() && shared == null; bead++) {
            for (int k = 0; k < topology.degree(bead); k++) {
                potentials[firstEnd[bead] + k] = byType[topology.bondType(topology.bondOf(bead, k))];
            }
        }
        oneFene = shared instanceof Fene;
        Fene fene = oneFene ? (Fene) shared : Fene.PAPER;
        feneInverseLimit2 = 1 / (fene.r0() * fene.r0());
        feneStiffness = fene.k() / 2;
        feneDepth = feneStiffness / feneInverseLimit2;
    }

    @Override
    void begin(Displacement move) {
        collect(move);
        energyBefore = evaluate(move);
        productBefore = slackProduct;
    }

    @Override
    double change(Displacement move) {
        double change = evaluate(move) - energyBefore;
        return oneFene ? change - feneDepth * Logarithm.of(slackProduct / productBefore) : change;
    }

    /** A bond between two members is taken from the later one, which also drops the padding. */
    private void collect(Displacement move) {
        long[] entries = touched.reserve((int) Math.min(partners.length, (long) move.size * mostEnds));
        int[] beads = move.beads;
        int count = 0;
        for (int member = 0; member < move.size; member++) {
            int slot = Displacement.slotOf(member);
            int end = firstEnd[beads[member]];
            int last = firstEnd[beads[member] + 1];
            do {
                long entry = PairList.pair(slot, end);
                entries[count] = entry;
                count += (slots[partners[end]] - slot) >>> 31;
                entries[count] = entry + 1;
                count += (slots[partners[end + 1]] - slot) >>> 31;
                end += BondEnds.CHUNK;
            } while (end != last);
        }
        touched.size = count;
    }

    /** Returns the energy, but for the part that is left in the product of slacks. */
    private double evaluate(Displacement move) {
        long[] entries = touched.entries;
        double[] motion = move.motion;
        Images images = particles.images();
        double energy = 0;
        double halfSlope = 0;
        double product = 1;
        for (int k = 0; k < touched.size; k++) {
            int slot = PairList.first(entries[k]);
            int end = PairList.second(entries[k]);
            int j = partners[end];
            double dx = motion[slot + POSITION] - positions[3 * j];
            double dy = motion[slot + POSITION + 1] - positions[3 * j + 1];
            double dz = motion[slot + POSITION + 2] - positions[3 * j + 2];
            double r2 = dx * dx + dy * dy + dz * dz;
            double closing = closing(motion, slot, slots[j], dx, dy, dz);
            if (oneFene) {
                double slack = 1 - r2 * feneInverseLimit2;
                if (slack <= 0) {
                    return Double.POSITIVE_INFINITY;
                }
                halfSlope += closing * feneStiffness / slack;
                product *= slack;
                if (product < SMALLEST_PRODUCT) {
                    energy -= feneDepth * Logarithm.of(product);
                    product = 1;
                }
            } else {
                Potential bond = shared != null ? shared : potentials[end];
                energy += bond.energy(r2);
                halfSlope += closing * bond.derivative(r2);
            }
            if (!images.isNearest(r2)) {
                r2 = images.distance2(dx, dy, dz);
                closing = closing(motion, slot, slots[j], images.x(dx, dy), images.y(dy), images.z(dz));
            }
            Potential pair = pairs.between(move, slot, j);
            energy += pair.energy(r2);
            halfSlope += closing * pair.derivative(r2);
        }
        slackProduct = product;
        slope = 2 * halfSlope;
        return energy;
    }
}
