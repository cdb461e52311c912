package wmcd.energy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import wmcd.system.Box;
import wmcd.system.Configuration;
import wmcd.system.Snapshot;
import wmcd.system.Topology;

/**
 * The moving beads, and the search for those near a place. Each bead has an anchor, from which it may stray by a
 * leash. The cell grid and the neighbour lists are built on the anchors, and mended for one bead when it strays.
 */
public final class Particles implements Snapshot {
    private static final double LEASH_PER_RADIUS = 0.85;
    private static final double SMALLEST_CELL_PER_RADIUS = 5;
    private static final double BEADS_PER_CELL = 2.5;

    /** Keeps rounding in the cell arithmetic from hiding a bead at the very rim of a search. */
    private static final double RIM = 1 + 1e-6;

    private final Topology topology;
    private final double[] positions;
    private final double[] anchors;
    private final double leash;
    private final double reach;
    private final CellGrid grid;
    private final NeighbourLists neighbours;
    private final int[] found;
    private int[] strays = new int[16];
    private int strayCount;
    private Box box;
    private Images images;

    /**
     * @param cutoff the range of the pair potentials, or 0 for none
     * @param beadRadius the hydrodynamic radius, which is the scale of the moves
     */
    public Particles(Snapshot start, double cutoff, double beadRadius) {
        int beads = start.beadCount();
        topology = start.topology();
        positions = Configuration.coordinatesOf(start);
        anchors = new double[positions.length];
        found = new int[beads + IntLists.READ_AHEAD];
        leash = LEASH_PER_RADIUS * beadRadius;
        reach = cutoff > 0 ? cutoff + 2 * leash : 0;
        double density = beads / start.box().volume();
        double smallest = Math.max(SMALLEST_CELL_PER_RADIUS * beadRadius, reach / 2);
        double cellSide = Math.max(smallest, Math.min(2 * smallest, StrictMath.cbrt(BEADS_PER_CELL / density)));
        grid = new CellGrid(start.box(), beads, cellSide);
        neighbours = new NeighbourLists(topology, density * 4 * Math.PI / 3 * reach * reach * reach);
        rebuild(start.box());
    }

    @Override
    public Topology topology() {
        return topology;
    }

    @Override
    public Box box() {
        return box;
    }

    @Override
    public double coordinate(int bead, int axis) {
        return positions[3 * bead + axis];
    }

    /** The live x, y, z triples. Whoever writes to them must then call {@link #follow} or {@link #rebuild}. */
    public double[] positions() {
        return positions;
    }

    public Images images() {
        return images;
    }

    /** How far apart two anchors may be for their beads to interact. */
    public double reach() {
        return reach;
    }

    /** Counts the beads with an image within a radius of a point, and leaves them at the head of {@link #found}. */
    public int findWithin(double x, double y, double z, double radius) {
        return find(positions, x, y, z, radius, radius + leash);
    }

    /** The result of the last search, valid until the next or until a bead moves. */
    public int[] found() {
        return found;
    }

    /** Catches up with a change to any of the positions. */
    public void follow() {
        for (int bead = 0; bead < beadCount(); bead++) {
            checkLeash(bead, positions[3 * bead], positions[3 * bead + 1], positions[3 * bead + 2]);
        }
        anchorStrays();
    }

    /** Anchors every bead where it is, in a box of the same sides whose images may have slid. */
    public void rebuild(Box slid) {
        System.arraycopy(positions, 0, anchors, 0, positions.length);
        index(slid);
    }

    /** The anchors are saved too: they set the order of sums, and so the rounding. */
    public void save(DataOutput out) throws IOException {
        out.writeInt(beadCount());
        out.writeDouble(box.slide());
        for (int k = 0; k < positions.length; k++) {
            out.writeDouble(positions[k]);
            out.writeDouble(anchors[k]);
        }
    }

    public void restore(DataInput in) throws IOException {
        int beads = in.readInt();
        if (beads != beadCount()) {
            throw new IOException("The saved state has " + beads + " beads, and this simulation " + beadCount());
        }
        double slide = readFinite(in);
        for (int k = 0; k < positions.length; k++) {
            positions[k] = readFinite(in);
            anchors[k] = readFinite(in);
        }
        index(box.isPeriodic() ? new Box(box.sides(), slide) : box);
        // A release with a longer leash may have saved it.
        follow();
    }

    NeighbourLists neighbours() {
        return neighbours;
    }

    /** Notes a bead that is now at the given place, if that is beyond its leash. */
    void checkLeash(int bead, double x, double y, double z) {
        double dx = x - anchors[3 * bead];
        double dy = y - anchors[3 * bead + 1];
        double dz = z - anchors[3 * bead + 2];
        if (dx * dx + dy * dy + dz * dz > leash * leash) {
            if (strayCount == strays.length) {
                strays = Arrays.copyOf(strays, 2 * strayCount);
            }
            strays[strayCount++] = bead;
        }
    }

    boolean hasStrays() {
        return strayCount > 0;
    }

    void forgetStrays() {
        strayCount = 0;
    }

    /** Moves all the noted anchors before mending any list, so that no pair leaves the lists and joins again. */
    void anchorStrays() {
        neighbours.joined.end = 0;
        for (int k = 0; k < strayCount; k++) {
            int bead = strays[k];
            int oldCell = cellOf(bead);
            System.arraycopy(positions, 3 * bead, anchors, 3 * bead, 3);
            int newCell = cellOf(bead);
            if (newCell != oldCell) {
                grid.remove(oldCell, bead);
                grid.add(newCell, bead);
            }
        }
        for (int k = 0; k < strayCount && reach > 0; k++) {
            neighbours.update(strays[k], found, findInReach(strays[k]));
        }
        strayCount = 0;
    }

    private void index(Box current) {
        box = current;
        images = new Images(current);
        grid.clear(current);
        for (int bead = 0; bead < beadCount(); bead++) {
            grid.add(cellOf(bead), bead);
        }
        for (int bead = 0; bead < beadCount() && reach > 0; bead++) {
            neighbours.set(bead, found, findInReach(bead));
        }
    }

    private int cellOf(int bead) {
        return grid.cellOf(anchors[3 * bead], anchors[3 * bead + 1], anchors[3 * bead + 2]);
    }

    private int findInReach(int bead) {
        return find(anchors, anchors[3 * bead], anchors[3 * bead + 1], anchors[3 * bead + 2], reach, reach);
    }

    private int find(double[] points, double x, double y, double z, double radius, double anchorRadius) {
        int[] beads = found;
        int candidates = grid.candidates(x, y, z, RIM * anchorRadius, beads);
        Images nearest = images;
        double radius2 = radius * radius;
        int count = 0;
        if (candidates < 0) {
            for (int bead = 0, at = 0; at < points.length; bead++, at += 3) {
                beads[count] = bead;
                count += Images.below(
                        nearest.distance2(points[at] - x, points[at + 1] - y, points[at + 2] - z), radius2);
            }
        }
        for (int k = 0; k < candidates; k++) {
            int at = 3 * beads[k];
            beads[count] = beads[k];
            count += Images.below(nearest.distance2(points[at] - x, points[at + 1] - y, points[at + 2] - z), radius2);
        }
        return count;
    }

    private static double readFinite(DataInput in) throws IOException {
        double value = in.readDouble();
        if (!Double.isFinite(value)) {
            throw new IOException("The saved state holds the coordinate " + value);
        }
        return value;
    }
}
