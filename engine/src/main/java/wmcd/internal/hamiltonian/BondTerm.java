package wmcd.internal.hamiltonian;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import wmcd.energy.ForceField;
import wmcd.energy.Potential;
import wmcd.internal.neighbour.BondPartners;
import wmcd.internal.neighbour.MinimumImage;
import wmcd.internal.neighbour.PairList;
import wmcd.internal.neighbour.Particles;
import wmcd.system.Topology;

/**
 * Bonds, on unwrapped positions, together with the pair potential between their two beads. Moves call it directly, for
 * speed. It leaves a few kinds of bond to {@link SpecialBondTerm}.
 */
final class BondTerm {
    /** The two potentials that act between a pair of bonded beads. */
    private record Kind(Potential bond, Potential pair) {}

    private final Particles particles;
    private final double[] positions;
    private final BondPartners partners;

    /** For each bead, its slot in the move, or 0 if it is not moving. */
    private final int[] slots;

    private final Potential[] bondOfKind;
    private final Potential[] pairOfKind;

    /** The kind of bond at each {@link BondPartners#place place}; null if all are alike. */
    private final int[] kindAtPlace;

    // Each is the potential that all bonds share, or else null.
    private final Potential sharedBond;
    private final Potential sharedPair;

    /** Null unless all bonds are FENE. */
    private final FeneBonds fenes;

    /** From this squared length on, a bond's two beads may be nearer through another image. */
    private final double ambiguous2;

    /** The bonds that the move touches: a member's slot, and a bead bonded to it. */
    private final PairList touched = new PairList();

    private int[] touchedKinds = new int[0];

    /** @param slots shared with the other terms of a move; null if only totals are wanted */
    BondTerm(Particles particles, int[] slots, ForceField forces) {
        this.particles = particles;
        this.slots = slots;
        positions = particles.positions();
        partners = particles.bondPartners();
        Map<Kind, Integer> kinds = new HashMap<>();
        int[] kindAt = classify(forces, kinds);
        bondOfKind = new Potential[kinds.size()];
        pairOfKind = new Potential[kinds.size()];
        kinds.forEach((kind, number) -> {
            bondOfKind[number] = kind.bond();
            pairOfKind[number] = kind.pair();
        });
        kindAtPlace = kinds.size() > 1 ? kindAt : null;
        sharedBond = sharedBy(bondOfKind);
        sharedPair = sharedBy(pairOfKind);
        fenes = FeneBonds.of(bondOfKind);
        double ambiguous = sharedPair == PairTable.NONE
                ? Double.POSITIVE_INFINITY
                : particles.box().shortestSide() / 2;
        ambiguous2 = ambiguous * ambiguous;
    }

    /** Finds the bonds that a move touches. Returns false if one of them joins two of its parts. */
    boolean collect(Displacement move) {
        boolean apart = collect(move.slots, move.size, touched.reserve(2 * move.size));
        if (kindAtPlace != null) {
            collectKinds(move.slots, move.size);
        }
        if (partners.branched) {
            apart &= collectBranches(move);
        }
        if (fenes != null && !fenes.alike) {
            fenes.reserve(touched.entries.length);
        }
        return apart;
    }

    /** The change in the energy that is left in the products of slacks. */
    double logarithmicChange(Part part) {
        return fenes == null ? 0 : fenes.changeInProduct(part);
    }

    /** Adds every bond to a sum over all beads. */
    void addAllTo(EnergySum sum) {
        for (int i = 0; i < sum.size(); i++) {
            for (int k = 0, count = partners.count(i); k < count; k++) {
                int j = partners.partner(i, k);
                if (j > i) {
                    addBond(i, j, kindAtPlace == null ? 0 : kindAtPlace[partners.place(i, k)], sum);
                }
            }
        }
    }

    private void addBond(int i, int j, int kind, EnergySum sum) {
        double dx = positions[3 * j] - positions[3 * i];
        double dy = positions[3 * j + 1] - positions[3 * i + 1];
        double dz = positions[3 * j + 2] - positions[3 * i + 2];
        sum.addCentral(i, j, dx, dy, dz, bondOfKind[kind], 1);
        MinimumImage images = particles.images();
        if (pairOfKind[kind] != PairTable.NONE) {
            sum.addCentral(i, j, images.x(dx, dy), images.y(dy), images.z(dz), pairOfKind[kind], 1);
        }
    }

    /** Numbers the kinds of bond as they appear, and returns the kind at each place. */
    private int[] classify(ForceField forces, Map<Kind, Integer> kinds) {
        Topology topology = forces.topology();
        PairTable pairs = new PairTable(forces);
        int[] kindAt = new int[partners.places()];
        for (int bead = 0; bead < topology.beadCount(); bead++) {
            for (int k = 0, kept = 0; k < topology.degree(bead); k++) {
                int bond = topology.bondOf(bead, k);
                if (!topology.wraps(bond)) {
                    Potential pair = forces.excludedBonds() > 0
                            ? PairTable.NONE
                            : pairs.between(bead, topology.partner(bead, k));
                    Kind kind = new Kind(forces.bond(topology.bondType(bond)), pair);
                    kindAt[partners.place(bead, kept++)] = kinds.computeIfAbsent(kind, unseen -> kinds.size());
                }
            }
        }
        return kindAt;
    }

    private static Potential sharedBy(Potential[] potentials) {
        return Arrays.stream(potentials).distinct().count() == 1 ? potentials[0] : null;
    }

    /**
     * Lists each bond once: one between two members is taken from the later. An empty partner slot holds the bead's own
     * index, so the same comparison skips it.
     */
    private boolean collect(Member[] members, int size, long[] entries) {
        int[] firstTwo = partners.firstTwo;
        int[] slotOf = slots;
        int count = 0;
        int crossing = 0;
        for (int slot = 1; slot <= size; slot++) {
            int place = 2 * members[slot].bead;
            int first = firstTwo[place];
            int second = firstTwo[place + 1];
            int firstSlot = slotOf[first];
            int secondSlot = slotOf[second];
            entries[count] = PairList.pair(slot, first);
            count += (firstSlot - slot) >>> 31;
            entries[count] = PairList.pair(slot, second);
            count += (secondSlot - slot) >>> 31;
            crossing |= members[slot].part.signOfEarlier(firstSlot) | members[slot].part.signOfEarlier(secondSlot);
        }
        touched.size = count;
        return crossing >= 0;
    }

    /** The kinds of the bonds that {@link #collect} lists, in the same order. */
    private void collectKinds(Member[] members, int size) {
        int[] kinds = reserveKinds();
        int[] firstTwo = partners.firstTwo;
        for (int slot = 1, count = 0; slot <= size; slot++) {
            int place = 2 * members[slot].bead;
            kinds[count] = kindAtPlace[place];
            count += (slots[firstTwo[place]] - slot) >>> 31;
            kinds[count] = kindAtPlace[place + 1];
            count += (slots[firstTwo[place + 1]] - slot) >>> 31;
        }
    }

    private boolean collectBranches(Displacement move) {
        int crossing = 0;
        for (int member = 0; member < move.size; member++) {
            int bead = move.bead(member);
            for (int k = 2, end = 2 + partners.furtherCount(bead); k < end; k++) {
                if (slots[partners.partner(bead, k)] < slots[bead]) {
                    crossing |= move.member(member).part.signOfEarlier(slots[partners.partner(bead, k)]);
                    touched.add(slots[bead], partners.partner(bead, k));
                    if (kindAtPlace != null) {
                        reserveKinds()[touched.size - 1] = kindAtPlace[partners.place(bead, k)];
                    }
                }
            }
        }
        return crossing >= 0;
    }

    private int[] reserveKinds() {
        if (touchedKinds.length < touched.entries.length) {
            touchedKinds = Arrays.copyOf(touchedKinds, touched.entries.length);
        }
        return touchedKinds;
    }

    /** Adds the bonds that were collected to the sums of their parts: once before the step, and once after. */
    void addTo(Displacement move, boolean stepped) {
        long[] entries = touched.entries;
        Member[] members = move.slots;
        double[] points = positions;
        int[] slotOf = slots;
        for (int k = 0, size = touched.size; k < size; k++) {
            Member own = members[PairList.first(entries[k])];
            int j = PairList.second(entries[k]);
            double dz = own.z - points[3 * j + 2];
            double dx = own.x - points[3 * j];
            double dy = own.y - points[3 * j + 1];
            Member other = members[slotOf[j]];
            double stretching = own.stretching(other, dx, dy, dz);
            double r2 = dx * dx + dy * dy + dz * dz;
            Part part = own.part;
            double derivative;
            if (fenes == null) {
                Potential bond = sharedBond != null ? sharedBond : bondOfKind[touchedKinds[k]];
                part.energy += bond.energy(r2);
                derivative = bond.derivative(r2);
            } else if (fenes.alike) {
                derivative = fenes.addToProduct(part, r2);
            } else if (stepped) {
                derivative = fenes.addChange(part, k, touchedKinds[k], r2);
            } else {
                derivative = fenes.noteBefore(k, touchedKinds[k], r2);
            }
            if (r2 >= ambiguous2) {
                // The pair potential acts through the minimum image, and the bond does not.
                part.halfSlope += stretching * derivative;
                derivative = 0;
                MinimumImage images = particles.images();
                r2 = images.distance2(dx, dy, dz);
                stretching = own.stretching(other, images.x(dx, dy), images.y(dy), images.z(dz));
            }
            Potential pair = sharedPair != null ? sharedPair : pairOfKind[touchedKinds[k]];
            double energy = pair.energy(r2);
            part.halfSlope += stretching * (derivative + pair.derivative(r2));
            part.energy += energy;
        }
    }
}
