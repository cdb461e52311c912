package wmcd.move;

import java.util.Arrays;
import wmcd.fluid.Coupling;
import wmcd.fluid.Hydrodynamics;
import wmcd.fluid.MotherWavelet;
import wmcd.internal.hamiltonian.Displacement;
import wmcd.internal.hamiltonian.Member;
import wmcd.internal.hamiltonian.SolventMotion;
import wmcd.internal.math.Compare;
import wmcd.internal.neighbour.MinimumImage;
import wmcd.internal.neighbour.Particles;

/**
 * Places drawn wavelets and single steps among the beads, as one move with a part for each. Each pass goes over all of
 * them, so that the work on one fills the waits of another.
 */
public final class LocalMoves implements SolventMotion {
    private final Particles particles;
    private final Twist twist = new Twist();

    /** Null for free draining. */
    private final MotherWavelet wavelet;

    /** Null where all beads are alike. */
    private final Coupling coupling;

    private final boolean bySpeed;

    /** Beyond this, the nearest image in a sheared box is not always the one that is found. */
    private final double halfSide;

    private final LocalMove[] alone = {new LocalMove()};

    /** The beads that may be in each sphere in turn, and then those that are. */
    private int[] beads = new int[0];

    LocalMoves(Scene scene) {
        particles = scene.particles();
        wavelet = scene.fluid().match(Hydrodynamics::wavelet, draining -> null);
        coupling = scene.fluid().match(fluid -> Coupling.of(fluid, scene.radii()), draining -> null);
        bySpeed = scene.fluid().match(fluid -> CentresBySpeed.suits(scene, fluid), draining -> false);
        halfSide = particles.box().shortestSide() / 2;
        twist.setSolventMotion(this);
    }

    /** Null where all beads are alike. */
    Coupling coupling() {
        return coupling;
    }

    /** To be filled, and then {@link #placeAlone placed}. */
    LocalMove alone() {
        return alone[0];
    }

    /** Null if it holds no bead. */
    Move placeAlone() {
        Move move = place(alone, 0, 1, 0);
        return move.size() == 0 ? null : move;
    }

    /**
     * Places the first of some moves, and as many of the next as keep a gap between their spheres. It is valid until
     * any is next placed.
     */
    public Move place(LocalMove[] moves, int from, int to, double gap) {
        int end = findCentres(moves, from, Math.min(to, from + Displacement.MOST_PARTS), gap);
        listCandidates(moves, from, end);
        keepMembers(moves, from, end);
        twist.begin(moves, from, end - from);
        setMembers(moves, from);
        for (int k = from; k < end; k++) {
            moves[k].findScale();
        }
        scaleMembers();
        return twist;
    }

    /** Returns the place of the first move that is too near an earlier one. */
    private int findCentres(LocalMove[] moves, int from, int to, double gap) {
        double[] positions = particles.positions();
        MinimumImage images = particles.images();
        moves[from].findCentre(positions);
        double reachOfAll = moves[from].radius + gap;
        for (int k = from + 1; k < to; k++) {
            LocalMove move = moves[k];
            move.findCentre(positions);
            double reach = move.radius + gap;
            int near = Compare.below(halfSide, reachOfAll + move.radius);
            for (int j = from; j < k; j++) {
                LocalMove earlier = moves[j];
                double least = reach + earlier.radius;
                double distance2 = images.distance2(
                        earlier.centreX - move.centreX, earlier.centreY - move.centreY, earlier.centreZ - move.centreZ);
                near |= Compare.below(distance2, least * least);
            }
            if (near != 0) {
                return k;
            }
            reachOfAll = Math.max(reachOfAll, reach);
        }
        return to;
    }

    private void listCandidates(LocalMove[] moves, int from, int to) {
        for (int k = from, listed = 0; k < to; k++) {
            LocalMove move = moves[k];
            if (beads.length < listed + particles.roomForSearch()) {
                beads = Arrays.copyOf(beads, 2 * listed + particles.roomForSearch());
            }
            move.firstCandidate = listed;
            if (move.single) {
                beads[listed++] = move.seed;
            } else {
                listed = particles.listAround(move.centreX, move.centreY, move.centreZ, move.radius, beads, listed);
            }
            move.endOfCandidates = listed;
        }
    }

    private void keepMembers(LocalMove[] moves, int from, int to) {
        for (int k = from, kept = 0; k < to; k++) {
            LocalMove move = moves[k];
            int first = kept;
            kept = keepInside(move, first);
            kept = coupling == null || move.single ? kept : keepParticipants(move, first, kept);
            move.cover(first, kept);
        }
    }

    private int keepInside(LocalMove move, int first) {
        int from = move.firstCandidate;
        int to = move.endOfCandidates;
        double[] positions = particles.positions();
        return particles
                .images()
                .keepWithin(positions, move.centreX, move.centreY, move.centreZ, move.radius, beads, from, to, first);
    }

    /** Drops the beads that a wavelet leaves alone. */
    private int keepParticipants(LocalMove move, int first, int end) {
        int kept = first;
        for (int k = first; k < end; k++) {
            if (coupling.takesPart(beads[k], move.radius)) {
                beads[kept++] = beads[k];
            }
        }
        return kept;
    }

    /** One loop over the members of all the moves, since the end of a loop over each would be mispredicted. */
    private void setMembers(LocalMove[] moves, int from) {
        double[] positions = particles.positions();
        MinimumImage images = particles.images();
        for (int number = 0, at = from, size = twist.size(); number < size; number++) {
            LocalMove move = moves[at];
            // Only a move with no member needs this.
            while (move.end() <= number) {
                move = moves[++at];
            }
            at += (move.end() - number - 2) >>> 31;
            Member member = twist.member(number);
            int bead = beads[number];
            member.bead = bead;
            member.part = move;
            if (move.single) {
                member.angle = 0;
                member.setVelocity(move.axisX, move.axisY, move.axisZ);
                continue;
            }
            double dz = images.z(positions[3 * bead + 2] - move.centreZ);
            double rise = positions[3 * bead + 1] - move.centreY;
            double dx = images.x(positions[3 * bead] - move.centreX, rise);
            double dy = images.y(rise);
            double angle = wavelet.twist(Math.sqrt(dx * dx + dy * dy + dz * dz) * move.inverseRadius);
            Twist.turn(member, move, dx, dy, dz, angle);
            move.weight += move.weights.of(bead) * (bySpeed ? member.squareSpeed() : 1);
        }
    }

    private void scaleMembers() {
        for (int number = 0, size = twist.size(); number < size; number++) {
            Member member = twist.member(number);
            LocalMove move = (LocalMove) member.part;
            boolean inFull = coupling == null || move.single;
            double scale = inFull ? move.scale : move.scale * coupling.amplitude(member.bead, move.radius);
            member.angle *= scale;
            member.setVelocity(scale * member.vx, scale * member.vy, scale * member.vz);
        }
    }

    @Override
    public double radius() {
        return placed().radius;
    }

    @Override
    public double centre(int axis) {
        LocalMove last = placed();
        return axis == 0 ? last.centreX : axis == 1 ? last.centreY : last.centreZ;
    }

    @Override
    public void velocityAt(int like, double x, double y, double z, double[] velocity) {
        LocalMove last = placed();
        MinimumImage images = particles.images();
        double dx = images.x(x - last.centreX, y - last.centreY);
        double dy = images.y(y - last.centreY);
        double dz = images.z(z - last.centreZ);
        double s = Math.sqrt(dx * dx + dy * dy + dz * dz) / last.radius;
        boolean follows = s < 1 && !last.single && (coupling == null || coupling.takesPart(like, last.radius));
        double angle = follows ? last.scale * wavelet.twist(s) : 0;
        angle *= coupling == null || angle == 0 ? 1 : coupling.amplitude(like, last.radius);
        velocity[0] = angle * (last.axisY * dz - last.axisZ * dy);
        velocity[1] = angle * (last.axisZ * dx - last.axisX * dz);
        velocity[2] = angle * (last.axisX * dy - last.axisY * dx);
    }

    /** Where forces act on the solvent, moves are placed one at a time. */
    private LocalMove placed() {
        return (LocalMove) twist.part(0);
    }
}
