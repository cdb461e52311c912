package wmcd.internal.hamiltonian;

/** A run of a {@link Displacement}'s members that has a t of its own, and is kept or undone by itself. */
public class Part {
    /** Its first member, and the one after its last. */
    int first;

    int end;

    /** The time that the terms see. */
    public double time;

    /** The t of its step. */
    public double step;

    // What it turns about, if it turns.
    public double axisX;
    public double axisY;
    public double axisZ;

    /** Of all that it touches, as the beads now stand, but for a constant. */
    double energy;

    double halfSlope;

    /** A product whose logarithm belongs to the energy: see {@link FeneBonds}. */
    double slack;

    double energyBefore;
    double slackBefore;

    public final int first() {
        return first;
    }

    public final int end() {
        return end;
    }

    public final int size() {
        return end - first;
    }

    public final void setAxis(double x, double y, double z) {
        axisX = x;
        axisY = y;
        axisZ = z;
    }

    /** Gives it its members, and starts its sums. */
    public final void cover(int firstMember, int endMember) {
        first = firstMember;
        end = endMember;
        startSums();
    }

    /** Sets the step that is to be taken, and puts aside the sums from before it. */
    public final void aim(double t) {
        step = t;
        energyBefore = energy;
        slackBefore = slack;
        startSums();
    }

    /** Negative if a slot is that of a member of an earlier part. It needs no branch. */
    final int signOfEarlier(int slot) {
        return -slot & (slot - 1 - first);
    }

    final void startSums() {
        energy = 0;
        halfSlope = 0;
        slack = 1;
    }
}
