package wmcd.internal.accuracy;

import java.util.Arrays;
import wmcd.internal.neighbour.Particles;
import wmcd.move.Move;
import wmcd.system.Topology;

/**
 * Projects a move onto the translation and the rotation of each molecule that it touches. These two strain no bond, so
 * they stand for the slow modes whose rates users measure. The results are summed by the kind of bead.
 */
final class SlowModes {
    /** The centre and size of a larger molecule are taken from this many of its beads. */
    private static final int MOST_SAMPLED = 12;

    // What is kept for each molecule that the move touches. Vectors take three places.
    private static final int CENTRE = 0;
    private static final int MOMENTUM = 3;
    private static final int SPIN = 6;
    private static final int SQUARES = 9;
    private static final int INERTIA = 10;
    private static final int BEADS = 11;
    private static final int WIDTH = 12;

    /** By kind: the sum of the beads' squared velocities. */
    final double[] self;

    /** By kind: the squared projections on unit vectors along the three translations, and the three rotations. */
    final double[] translation;

    final double[] rotation;

    /** By kind: those, each times the squared change of its own molecule's centre or orientation. */
    final double[] translation4;

    final double[] rotation4;

    /** By kind: the rotation times the molecule's sum of squared distances from its centre. */
    final double[] inertia;

    /** The kinds that the move holds, at the head. */
    final int[] touched;

    int touchedCount;

    private final Topology topology;
    private final double[] positions;
    private final BeadKinds kinds;
    private final int[] sampleStart;
    private final int[] sampled;

    /** For each molecule, 1 more than its place in the records, or 0 if it has none. */
    private final int[] placeOf;

    private double[] records = new double[16 * WIDTH];

    SlowModes(Particles particles, BeadKinds kinds) {
        this.kinds = kinds;
        topology = particles.topology();
        positions = particles.positions();
        self = new double[kinds.count()];
        translation = self.clone();
        rotation = self.clone();
        translation4 = self.clone();
        rotation4 = self.clone();
        inertia = self.clone();
        touched = new int[kinds.count()];
        placeOf = new int[topology.moleculeCount()];
        sampleStart = new int[placeOf.length + 1];
        int[] beads = new int[topology.beadCount()];
        for (int molecule = 0, at = 0; molecule < placeOf.length; molecule++) {
            int[] members = topology.moleculeBeads(molecule);
            int count = Math.min(MOST_SAMPLED, members.length);
            for (int k = 0; k < count; k++) {
                beads[at++] = members[(int) ((k + 0.5) * members.length / count)];
            }
            sampleStart[molecule + 1] = at;
        }
        sampled = Arrays.copyOf(beads, sampleStart[placeOf.length]);
    }

    /** Reads a move that has been drawn and not yet made. */
    void project(Move move) {
        for (int k = 0; k < touchedCount; k++) {
            int kind = touched[k];
            self[kind] = 0;
            translation[kind] = 0;
            rotation[kind] = 0;
            translation4[kind] = 0;
            rotation4[kind] = 0;
            inertia[kind] = 0;
        }
        touchedCount = 0;
        sumByMolecule(move);
        for (int member = 0; member < move.size(); member++) {
            int bead = move.bead(member);
            double square = move.member(member).squareSpeed();
            if (square > 0) {
                share(kinds.of(bead), square, placeOf[topology.moleculeOf(bead)] - 1);
            }
        }
        for (int member = 0; member < move.size(); member++) {
            placeOf[topology.moleculeOf(move.bead(member))] = 0;
        }
    }

    private void sumByMolecule(Move move) {
        int used = 0;
        for (int member = 0; member < move.size(); member++) {
            int bead = move.bead(member);
            int molecule = topology.moleculeOf(bead);
            if (placeOf[molecule] == 0) {
                open(molecule, used);
                used += WIDTH;
            }
            int at = placeOf[molecule] - 1;
            double[] sums = records;
            double vx = move.velocity(member, 0);
            double vy = move.velocity(member, 1);
            double vz = move.velocity(member, 2);
            double x = positions[3 * bead] - sums[at + CENTRE];
            double y = positions[3 * bead + 1] - sums[at + CENTRE + 1];
            double z = positions[3 * bead + 2] - sums[at + CENTRE + 2];
            sums[at + MOMENTUM] += vx;
            sums[at + MOMENTUM + 1] += vy;
            sums[at + MOMENTUM + 2] += vz;
            sums[at + SPIN] += y * vz - z * vy;
            sums[at + SPIN + 1] += z * vx - x * vz;
            sums[at + SPIN + 2] += x * vy - y * vx;
            sums[at + SQUARES] += vx * vx + vy * vy + vz * vz;
        }
    }

    private void open(int molecule, int at) {
        if (at + WIDTH > records.length) {
            records = Arrays.copyOf(records, 2 * records.length);
        }
        placeOf[molecule] = at + 1;
        Arrays.fill(records, at, at + WIDTH, 0);
        int from = sampleStart[molecule];
        int count = sampleStart[molecule + 1] - from;
        // Measured from one bead, so that a molecule far from the origin keeps its precision.
        int origin = 3 * sampled[from];
        double x = 0;
        double y = 0;
        double z = 0;
        double squares = 0;
        for (int k = from + 1; k < from + count; k++) {
            double dx = positions[3 * sampled[k]] - positions[origin];
            double dy = positions[3 * sampled[k] + 1] - positions[origin + 1];
            double dz = positions[3 * sampled[k] + 2] - positions[origin + 2];
            x += dx;
            y += dy;
            z += dz;
            squares += dx * dx + dy * dy + dz * dz;
        }
        double inverse = 1.0 / count;
        records[at + CENTRE] = positions[origin] + x * inverse;
        records[at + CENTRE + 1] = positions[origin + 1] + y * inverse;
        records[at + CENTRE + 2] = positions[origin + 2] + z * inverse;
        records[at + BEADS] = topology.moleculeSize(molecule);
        records[at + INERTIA] = (squares - (x * x + y * y + z * z) * inverse) * inverse * records[at + BEADS];
    }

    /** Gives a bead's kind the part of its molecule's projections that its own motion makes up. */
    private void share(int kind, double square, int at) {
        if (self[kind] == 0) {
            touched[touchedCount++] = kind;
        }
        double part = square / records[at + SQUARES];
        double moved = norm2(at + MOMENTUM) / records[at + BEADS];
        double turned = records[at + INERTIA] > 0 ? 1.5 * norm2(at + SPIN) / records[at + INERTIA] : 0;
        self[kind] += square;
        translation[kind] += part * moved;
        rotation[kind] += part * turned;
        translation4[kind] += part * moved * moved;
        rotation4[kind] += part * turned * turned;
        inertia[kind] += part * turned * records[at + INERTIA];
    }

    private double norm2(int at) {
        return records[at] * records[at] + records[at + 1] * records[at + 1] + records[at + 2] * records[at + 2];
    }
}
