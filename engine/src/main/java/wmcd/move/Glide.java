package wmcd.move;

/** Beads move in straight lines, at velocities that the move itself leaves unchanged. */
public final class Glide extends Move {
    public void begin(int size) {
        resize(size);
    }

    /** Sets a member and its shift at the nominal size. */
    public void set(int member, int bead, double x, double y, double z) {
        setBead(member, bead);
        setVelocity(member, x, y, z);
    }

    @Override
    public void advance(double t) {
        for (int member = 0; member < size(); member++) {
            setShift(member, t * velocity(member, 0), t * velocity(member, 1), t * velocity(member, 2));
        }
    }
}
