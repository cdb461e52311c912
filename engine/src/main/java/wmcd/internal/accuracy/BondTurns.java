package wmcd.internal.accuracy;

import static wmcd.internal.accuracy.MoveMeans.ratio;

import wmcd.internal.hamiltonian.Member;
import wmcd.internal.neighbour.BondPartners;
import wmcd.internal.neighbour.Particles;
import wmcd.move.Move;

/**
 * Projects a move onto the turning of each bond that it touches, and sums the squares by the kind of bead. That is the
 * softest motion of a flexible chain, which rejections slow the least, and it draws mostly on the narrowest moves.
 */
final class BondTurns {
    /** By kind, for those that the last move held. */
    final double[] turning;

    private final double[] positions;
    private final BondPartners partners;
    private final BeadKinds kinds;

    /** For each bead, 1 more than its number in the move, or 0 if it is not in it. */
    private final int[] placeOf;

    private final Member atRest = new Member();

    BondTurns(Particles particles, BeadKinds kinds) {
        this.kinds = kinds;
        positions = particles.positions();
        partners = particles.bondPartners();
        turning = new double[kinds.count()];
        placeOf = new int[particles.beadCount()];
    }

    /** Reads a move that has been drawn and not yet made. */
    void project(Move move) {
        for (int member = 0; member < move.size(); member++) {
            placeOf[move.bead(member)] = member + 1;
            turning[kinds.of(move.bead(member))] = 0;
        }
        for (int member = 0; member < move.size(); member++) {
            Member own = move.member(member);
            for (int k = 0, count = partners.count(own.bead); k < count; k++) {
                int partner = partners.partner(own.bead, k);
                if (placeOf[partner] <= member) {
                    add(own, partner, placeOf[partner] == 0 ? atRest : move.member(placeOf[partner] - 1));
                }
            }
        }
        for (int member = 0; member < move.size(); member++) {
            placeOf[move.bead(member)] = 0;
        }
    }

    /** A bond is shared between its two beads by their squared speeds. */
    private void add(Member own, int partner, Member other) {
        double dx = positions[3 * own.bead] - positions[3 * partner];
        double dy = positions[3 * own.bead + 1] - positions[3 * partner + 1];
        double dz = positions[3 * own.bead + 2] - positions[3 * partner + 2];
        double vx = own.vx - other.vx;
        double vy = own.vy - other.vy;
        double vz = own.vz - other.vz;
        double stretching = dx * vx + dy * vy + dz * vz;
        double across2 = vx * vx + vy * vy + vz * vz - ratio(stretching * stretching, dx * dx + dy * dy + dz * dz);
        double perSpeed2 = ratio(across2, own.squareSpeed() + other.squareSpeed());
        turning[kinds.of(own.bead)] += perSpeed2 * own.squareSpeed();
        turning[kinds.of(partner)] += perSpeed2 * other.squareSpeed();
    }
}
