package wmcd.move;

/** Beads turn together about one axis, in one fixed step: forces at its start say nothing of so long a way. */
final class RigidTurn extends Move {
    private double axisX;
    private double axisY;
    private double axisZ;
    private double sine;
    private double versine;
    private double carryX;
    private double carryY;
    private double carryZ;

    /** Begins a turn of so many beads about a unit vector. */
    void begin(int size, double[] axis, double angle) {
        resize(size);
        axisX = axis[0];
        axisY = axis[1];
        axisZ = axis[2];
        sine = Math.sin(angle);
        versine = 1 - Math.cos(angle);
        carry(0, 0, 0);
    }

    /** Shifts the members that are yet to be set, as well as turning them. */
    void carry(double x, double y, double z) {
        carryX = x;
        carryY = y;
        carryZ = z;
    }

    /** Sets a member, given all positions and the x, y, z triple of a point on the axis, which begins at an index. */
    void set(int member, int bead, double[] positions, double[] point, int at) {
        double dx = positions[3 * bead] - point[at];
        double dy = positions[3 * bead + 1] - point[at + 1];
        double dz = positions[3 * bead + 2] - point[at + 2];
        double tx = axisY * dz - axisZ * dy;
        double ty = axisZ * dx - axisX * dz;
        double tz = axisX * dy - axisY * dx;
        setBead(member, bead);
        setShift(
                member,
                carryX + sine * tx + versine * (axisY * tz - axisZ * ty),
                carryY + sine * ty + versine * (axisZ * tx - axisX * tz),
                carryZ + sine * tz + versine * (axisX * ty - axisY * tx));
    }

    @Override
    public void advance(double t) {}
}
