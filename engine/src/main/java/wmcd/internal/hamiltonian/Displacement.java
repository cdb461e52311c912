package wmcd.internal.hamiltonian;

import java.util.Arrays;

/**
 * Some beads, and how each would move along a path with one parameter t. It is refilled for every move, so that the
 * loop allocates nothing. It may hold a batch of moves that are far apart, which are then its {@link Part parts}.
 */
public abstract class Displacement {
    public static final int MOST_PARTS = 16;

    /** A member's slot is 1 more than its number. The first slot stays at rest, for every bead that does not move. */
    Member[] slots = {new Member()};

    int size;

    /** Its parts are so many of these, from a place. */
    private Part[] parts = {new Part()};

    private int firstPart;
    int partCount = 1;

    /** Null for a move of beads alone. */
    SolventMotion solvent;

    /** Says how the solvent moves with the beads, from now on. */
    public final void setSolventMotion(SolventMotion motion) {
        solvent = motion;
    }

    public final int size() {
        return size;
    }

    public final int partCount() {
        return partCount;
    }

    public final Part part(int index) {
        return parts[firstPart + index];
    }

    public final Member member(int number) {
        return slots[number + 1];
    }

    public final int bead(int member) {
        return member(member).bead;
    }

    public final double velocity(int member, int axis) {
        Member own = member(member);
        return axis == 0 ? own.vx : axis == 1 ? own.vy : own.vz;
    }

    /** How far the step has taken a member along an axis. It holds from the step until the move ends. */
    public final double travelled(int member, int axis) {
        Member own = member(member);
        return axis == 0 ? own.x - own.oldX : axis == 1 ? own.y - own.oldY : own.z - own.oldZ;
    }

    /** Sets every member's shift for the step t, and its velocity as a move that started from there would have it. */
    public abstract void advance(double t);

    /** The same, with each part's own step. */
    protected void advance() {
        advance(part(0).step);
    }

    /** Sets the number of members of a move with one part, keeping what was set for the earlier ones. */
    protected final void resize(int members) {
        reserve(members);
        part(0).end = members;
    }

    /** Takes a run of parts that have their members' numbers. Each member must then be given its part. */
    protected final void setParts(Part[] run, int from, int count) {
        parts = run;
        firstPart = from;
        partCount = count;
        reserve(run[from + count - 1].end);
    }

    /** No bead may be a member twice. */
    protected final void setBead(int member, int bead) {
        member(member).bead = bead;
    }

    protected final void setVelocity(int member, double x, double y, double z) {
        member(member).setVelocity(x, y, z);
    }

    protected final void setShift(int member, double x, double y, double z) {
        member(member).setShift(x, y, z);
    }

    private void reserve(int members) {
        size = members;
        if (members >= slots.length) {
            int made = slots.length;
            slots = Arrays.copyOf(slots, members + members / 8 + 16);
            for (int slot = made; slot < slots.length; slot++) {
                slots[slot] = new Member();
                slots[slot].part = part(0);
            }
        }
    }
}
