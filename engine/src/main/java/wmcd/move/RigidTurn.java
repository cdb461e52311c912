package wmcd.move;

/** Beads turn together about one axis, in one fixed step: forces at its start say nothing of so long a way. */
final class RigidTurn extends Move {
    private double axisX;
    private double axisY;
    private double axisZ;
    private double sine;
    private double versine;

    /** Begins a turn of so many beads about a unit vector. */
    void begin(int size, double[] axis, double angle) {
        resize(size);
        axisX = axis[0];
        axisY = axis[1];
        axisZ = axis[2];
        sine = Math.sin(angle);
        versine = 1 - Math.cos(angle);
    }

    /** Sets a member from its offset from any point on the axis. */
    void set(int member, int bead, double dx, double dy, double dz) {
        double tx = axisY * dz - axisZ * dy;
        double ty = axisZ * dx - axisX * dz;
        double tz = axisX * dy - axisY * dx;
        setBead(member, bead);
        setShift(
                member,
                sine * tx + versine * (axisY * tz - axisZ * ty),
                sine * ty + versine * (axisZ * tx - axisX * tz),
                sine * tz + versine * (axisX * ty - axisY * tx));
    }

    @Override
    public void advance(double t) {}
}
