package wmcd.internal.hamiltonian;

import wmcd.internal.math.Compare;
import wmcd.internal.neighbour.Particles;
import wmcd.internal.neighbour.Prefetch;
import wmcd.system.InputException;

/** Shifts the members of a move and puts them back, and keeps the neighbour lists true while it does. */
final class MovingBeads {
    /** Keeps rounding from taking a bead further than was expected. */
    private static final double SPARE = 1.001;

    /** From so many beads on, a move often finds one that is not in the cache. */
    private static final int FEWEST_TO_PREFETCH = 20_000;

    private final Particles particles;

    /** Null for a small system. With it, the passes over a move wait for memory once, and not each in turn. */
    private final Prefetch prefetch;

    private final double[] positions;

    /** For each bead, its slot in the move, or 0 if it is not moving. */
    private final int[] slots;

    /** The members that a step took too far from their references. */
    private int[] strays = new int[0];

    private Displacement move;

    /** How far a bead is expected to travel at most, over its speed. */
    private double perSpeed;

    private boolean displaced;

    /** Whether a bead went so far that its new reference may not serve its old place. */
    private boolean leapt;

    MovingBeads(Particles particles, int[] slots) {
        this.particles = particles;
        this.slots = slots;
        positions = particles.positions();
        prefetch = particles.beadCount() >= FEWEST_TO_PREFETCH ? new Prefetch(particles) : null;
    }

    void takeUp(Displacement next, double usualStep) {
        move = next;
        Member[] members = next.slots;
        double[] points = positions;
        int[] slotOf = slots;
        perSpeed = SPARE * usualStep;
        for (int slot = 1, size = next.size; slot <= size; slot++) {
            Member member = members[slot];
            int bead = member.bead;
            slotOf[bead] = slot;
            if (prefetch != null) {
                prefetch.member(bead);
            }
            member.z = points[3 * bead + 2];
            member.x = points[3 * bead];
            member.y = points[3 * bead + 1];
            member.travel = perSpeed * Math.sqrt(member.squareSpeed());
        }
    }

    /** False if any part but the last is aimed at a leap, which is a shift too long for one reference to serve. */
    boolean undoesInTurn() {
        Member[] members = move.slots;
        double longest = particles.longestUndoableShift() * perSpeed / SPARE;
        int leaps = 0;
        for (int slot = 1, last = move.part(move.partCount - 1).first; slot <= last; slot++) {
            leaps |= Compare.below(longest, members[slot].travel * Math.abs(members[slot].part.step));
        }
        return leaps == 0;
    }

    /** Adds the move's shifts to the positions. Returns whether each is within what was expected. */
    boolean displace() {
        Member[] members = move.slots;
        double[] points = positions;
        if (strays.length < members.length) {
            strays = new int[members.length];
        }
        int[] strayed = strays;
        int strayCount = 0;
        double unexpected = 0;
        for (int slot = 1, size = move.size; slot <= size; slot++) {
            Member member = members[slot];
            int bead = member.bead;
            double dx = member.shiftX;
            double dy = member.shiftY;
            double dz = member.shiftZ;
            member.oldX = member.x;
            member.oldY = member.y;
            member.oldZ = member.z;
            member.x += dx;
            member.y += dy;
            member.z += dz;
            points[3 * bead + 2] = member.z;
            points[3 * bead] = member.x;
            points[3 * bead + 1] = member.y;
            double shift2 = dx * dx + dy * dy + dz * dz;
            if (!(shift2 <= member.travel * member.travel)) {
                unexpected += shift2;
            }
            strayed[strayCount] = slot;
            strayCount += Compare.below(particles.leashLeft2(bead, member.x, member.y, member.z), 0);
        }
        displaced = true;
        if (!Double.isFinite(unexpected)) {
            throw new InputException("A move would shift a bead by " + unexpected
                    + ": check that its amplitude and the forces are finite");
        }
        follow(strayCount);
        return unexpected == 0;
    }

    /** Undoes the parts that are not kept. Returns whether a step had been taken. */
    boolean release(int keptParts) {
        boolean stepped = displaced;
        for (int undone = stepped ? ~keptParts & ((1 << move.partCount) - 1) : 0; undone != 0; undone &= undone - 1) {
            undo(move.part(Integer.numberOfTrailingZeros(undone)));
        }
        Member[] members = move.slots;
        int[] slotOf = slots;
        for (int slot = 1, size = move.size; slot <= size; slot++) {
            slotOf[members[slot].bead] = 0;
        }
        displaced = false;
        leapt = false;
        return stepped;
    }

    /** A reference in the middle of a bead's step serves both of its ends, so undoing the step changes no list. */
    private void follow(int strayCount) {
        double longest = particles.longestUndoableShift();
        for (int k = 0; k < strayCount; k++) {
            Member member = move.slots[strays[k]];
            double dx = member.shiftX;
            double dy = member.shiftY;
            double dz = member.shiftZ;
            boolean leap = dx * dx + dy * dy + dz * dz > longest * longest;
            double back = leap ? 0 : 0.5;
            leapt |= leap;
            particles.anchor(member.bead, member.x - back * dx, member.y - back * dy, member.z - back * dz);
        }
        particles.updateLists();
    }

    private void undo(Part part) {
        for (int number = part.first; number < part.end; number++) {
            Member member = move.member(number);
            positions[3 * member.bead] = member.oldX;
            positions[3 * member.bead + 1] = member.oldY;
            positions[3 * member.bead + 2] = member.oldZ;
            if (leapt) {
                particles.checkSkin(member.bead);
            }
        }
        if (leapt) {
            particles.updateLists();
        }
    }
}
