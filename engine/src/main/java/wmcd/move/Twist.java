package wmcd.move;

import wmcd.internal.hamiltonian.Member;
import wmcd.internal.hamiltonian.Part;

/**
 * Beads turn about one axis, each by an angle of its own. For a nominal angle θ the turn α has sin(α/2) = tθ/2, so the
 * chord has exactly the nominal length. The turn is exact: it keeps volumes, and distances from points on the axis.
 */
public final class Twist extends Move {
    /** Begins a twist of so many beads about a unit vector. */
    public void begin(int size, double x, double y, double z) {
        resize(size);
        part(0).setAxis(x, y, z);
    }

    /** Sets a member from its offset from any point on the axis, and its nominal angle. */
    public void set(int member, int bead, double dx, double dy, double dz, double angle) {
        setBead(member, bead);
        turn(member(member), part(0), dx, dy, dz, angle);
    }

    /** Begins a batch of twists, each about its own axis. A member with an angle of 0 goes straight. */
    void begin(Part[] run, int from, int count) {
        setParts(run, from, count);
    }

    static void turn(Member member, Part about, double dx, double dy, double dz, double angle) {
        double axisX = about.axisX;
        double axisY = about.axisY;
        double axisZ = about.axisZ;
        member.angle = angle;
        member.setVelocity(
                angle * (axisY * dz - axisZ * dy),
                angle * (axisZ * dx - axisX * dz),
                angle * (axisX * dy - axisY * dx));
    }

    @Override
    public void advance(double t) {
        part(0).step = t;
        advance();
    }

    @Override
    protected void advance() {
        for (int number = 0, size = size(); number < size; number++) {
            Member member = member(number);
            Part part = member.part;
            double vx = member.vx;
            double vy = member.vy;
            double vz = member.vz;
            double inwardX = part.axisY * vz - part.axisZ * vy;
            double inwardY = part.axisZ * vx - part.axisX * vz;
            double inwardZ = part.axisX * vy - part.axisY * vx;
            double step = part.step;
            double halfSine = 0.5 * step * member.angle;
            if (halfSine * halfSine > 1) {
                halfSine = 1;
                step = 2 / member.angle;
            }
            double halfCosine = Math.sqrt(1 - halfSine * halfSine);
            // The chord is the velocity turned by half the angle, and the new velocity is turned as far again.
            double chordX = halfCosine * vx + halfSine * inwardX;
            double chordY = halfCosine * vy + halfSine * inwardY;
            double chordZ = halfCosine * vz + halfSine * inwardZ;
            member.setShift(step * chordX, step * chordY, step * chordZ);
            double twice = 2 * halfCosine;
            member.setVelocity(twice * chordX - vx, twice * chordY - vy, twice * chordZ - vz);
        }
    }
}
