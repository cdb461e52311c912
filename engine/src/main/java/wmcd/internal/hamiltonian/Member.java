package wmcd.internal.hamiltonian;

/**
 * A bead while it is in a move. The hot loop reads these and not arrays, since a field needs no check of bounds.
 */
public final class Member {
    public int bead;
    public Part part;

    // The rate of change of its position with t.
    public double vx;
    public double vy;
    public double vz;

    /** The nominal angle by which it turns, if it does. */
    public double angle;

    // What the step adds to its position.
    public double shiftX;
    public double shiftY;
    public double shiftZ;

    // Its position now, and before the step.
    double x;
    double y;
    double z;
    double oldX;
    double oldY;
    double oldZ;

    /** How far it is expected to go at most. */
    double travel;

    public void setVelocity(double alongX, double alongY, double alongZ) {
        vx = alongX;
        vy = alongY;
        vz = alongZ;
    }

    public void setShift(double alongX, double alongY, double alongZ) {
        shiftX = alongX;
        shiftY = alongY;
        shiftZ = alongZ;
    }

    public double squareSpeed() {
        return vx * vx + vy * vy + vz * vz;
    }

    /** Half the rate of change of the squared length of a vector that points from another member to this one. */
    double stretching(Member other, double dx, double dy, double dz) {
        return dx * (vx - other.vx) + dy * (vy - other.vy) + dz * (vz - other.vz);
    }
}
