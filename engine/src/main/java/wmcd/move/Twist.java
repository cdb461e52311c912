package wmcd.move;

import java.util.Arrays;

/**
 * Beads turn about one axis, each by an angle of its own. For a nominal angle θ the turn α has sin(α/2) = tθ/2, so the
 * chord has exactly the nominal length. The turn is exact: it keeps volumes, and distances from points on the axis.
 */
public final class Twist extends Move {
    /** For each member: its tangent, which is axis × offset, and its nominal angle. */
    private double[] members = new double[0];

    private double axisX;
    private double axisY;
    private double axisZ;

    /** Begins a twist of so many beads about a unit vector. */
    public void begin(int size, double x, double y, double z) {
        resize(size);
        if (members.length < 4 * size) {
            members = Arrays.copyOf(members, 4 * (size + size / 8 + 16));
        }
        axisX = x;
        axisY = y;
        axisZ = z;
    }

    /** Sets a member from its offset from any point on the axis, and its nominal angle. */
    public void set(int member, int bead, double dx, double dy, double dz, double angle) {
        double tx = axisY * dz - axisZ * dy;
        double ty = axisZ * dx - axisX * dz;
        double tz = axisX * dy - axisY * dx;
        members[4 * member] = tx;
        members[4 * member + 1] = ty;
        members[4 * member + 2] = tz;
        members[4 * member + 3] = angle;
        setBead(member, bead);
        setVelocity(member, angle * tx, angle * ty, angle * tz);
    }

    @Override
    public void advance(double t) {
        for (int member = 0; member < size(); member++) {
            double tx = members[4 * member];
            double ty = members[4 * member + 1];
            double tz = members[4 * member + 2];
            double angle = members[4 * member + 3];
            double inwardX = axisY * tz - axisZ * ty;
            double inwardY = axisZ * tx - axisX * tz;
            double inwardZ = axisX * ty - axisY * tx;
            double chord = Math.abs(t * angle) <= 2 ? t * angle : 2;
            double versine = chord * chord / 2;
            double sine = chord * Math.sqrt(1 - versine / 2);
            setShift(
                    member,
                    sine * tx + versine * inwardX,
                    sine * ty + versine * inwardY,
                    sine * tz + versine * inwardZ);
            double along = angle * (1 - versine);
            double inward = angle * sine;
            setVelocity(
                    member, along * tx + inward * inwardX, along * ty + inward * inwardY, along * tz + inward * inwardZ);
        }
    }
}
