package wmcd.internal.neighbour;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import wmcd.system.Box;
import wmcd.system.Configuration;
import wmcd.system.Exclusions;
import wmcd.system.Snapshot;
import wmcd.system.Topology;

/**
 * The moving beads, and the search for those near a place. The cell list and the Verlet lists are built on a reference
 * position for each bead. When a bead is more than half the Verlet skin from its own, they are updated for it alone.
 * Under shear the references stay in the box as it was, and positions are sheared back before they are compared.
 */
public final class Particles implements Snapshot {
    /** Half the skin, in bead radii. Where beads are crowded, short lists are worth updating more often. */
    private static final double THICKEST_HALF_SKIN = 0.85;

    private static final double THINNEST_HALF_SKIN = 0.55;

    /** The thickness of the cell list's slices, in bead radii. */
    private static final double SLICE = 0.9;

    /** Keeps rounding in the cell list's arithmetic from hiding a bead at the very rim of a search. */
    private static final double RIM = 1 + 1e-6;

    /** The shear after which the references are taken anew, and the part of the skin that it may use up before. */
    private static final double LARGEST_STRAIN = 0.05;

    private static final double SKIN_FOR_STRAIN = 0.1;

    /** A small shear lengthens no vector by more than this times the strain. */
    private static final double STRETCH_PER_STRAIN = 0.51;

    private final Topology topology;
    private final double[] positions;
    private final double[] references;
    private final double halfSkin;
    private final double cutoff;
    private final double reach;
    private final CellList cellList;
    private final BondPartners bondPartners;
    private final Exclusions exclusions;
    private final VerletLists verletLists;
    private final int[] found;
    private final int[] anchored;
    private double[] offsets = new double[0];
    private int anchoredCount;
    private Box box;
    private MinimumImage images;

    /** The box of the references, and the shear strain that has been applied since. */
    private Box referenceBox;

    private MinimumImage referenceImages;
    private double strain;

    /** How far a bead may be from its reference, squared: half the skin, less what the strain may have used. */
    private double leash2;

    private double longestUndoableShift;

    /** With no exclusions. */
    public Particles(Snapshot start, double cutoff, double beadRadius) {
        this(start, cutoff, 0, beadRadius);
    }

    /**
     * @param cutoff the range of the pair potentials, or 0 for none
     * @param excludedBonds beads up to so many bonds apart are kept out of each other's Verlet lists
     * @param beadRadius the hydrodynamic radius, which is the scale of the moves
     */
    public Particles(Snapshot start, double cutoff, int excludedBonds, double beadRadius) {
        this.cutoff = cutoff;
        int beads = start.beadCount();
        topology = start.topology();
        positions = Configuration.coordinatesOf(start);
        references = new double[positions.length];
        found = new int[beads + CellList.OVERRUN];
        anchored = new int[beads];
        double density = beads / start.box().volume();
        double crowding = Math.min(1, 2.5 * density * cutoff * cutoff * cutoff);
        halfSkin = beadRadius * (THICKEST_HALF_SKIN + (THINNEST_HALF_SKIN - THICKEST_HALF_SKIN) * Math.sqrt(crowding));
        reach = cutoff > 0 ? cutoff + 2 * halfSkin : 0;
        cellList = new CellList(start.box(), topology, SLICE * beadRadius);
        bondPartners = new BondPartners(topology);
        exclusions = new Exclusions(topology, excludedBonds);
        verletLists =
                new VerletLists(beads, bondPartners, exclusions, density * 4 * Math.PI / 3 * reach * reach * reach);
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

    public MinimumImage images() {
        return images;
    }

    /** The Verlet lists hold every pair within this distance that is neither bonded nor excluded. */
    public double cutoff() {
        return cutoff;
    }

    public Exclusions exclusions() {
        return exclusions;
    }

    /** The cutoff plus the skin: how far apart two reference positions may be for their beads to interact. */
    public double reach() {
        return reach;
    }

    /** Counts the beads with an image within a radius of a point, and leaves them at the head of {@link #found}. */
    public int findWithin(double x, double y, double z, double radius) {
        int count = images.keepWithin(positions, x, y, z, radius, found, 0, listAround(x, y, z, radius, found, 0), 0);
        if (offsets.length < 3 * count) {
            offsets = new double[3 * Math.min(beadCount(), count + count / 4 + 16)];
        }
        for (int k = 0; k < count; k++) {
            int at = 3 * found[k];
            double rise = positions[at + 1] - y;
            offsets[3 * k] = images.x(positions[at] - x, rise);
            offsets[3 * k + 1] = images.y(rise);
            offsets[3 * k + 2] = images.z(positions[at + 2] - z);
        }
        return count;
    }

    /** Adds every bead that may be within a radius of a point to so many in an array, and returns how many it has. */
    public int listAround(double x, double y, double z, double radius, int[] beads, int count) {
        return cellList.candidates(x - strain * y, y, z, RIM * (radius + radius * stretch() + halfSkin), beads, count);
    }

    /** The most that {@link #listAround} writes. */
    public int roomForSearch() {
        return found.length;
    }

    /** For each bead found, the triple from the point of the search to its nearest image. */
    public double[] offsets() {
        return offsets;
    }

    /** The result of the last search, valid until the next or until a bead moves. */
    public int[] found() {
        return found;
    }

    /** Catches up with a change to any of the positions. */
    public void follow() {
        for (int bead = 0; bead < beadCount(); bead++) {
            checkSkin(bead);
        }
        updateLists();
    }

    /** Catches up with a shear of the box's images, by which x has gained this strain times y, and with any beads. */
    public void followShear(Box slid, double addedStrain) {
        setStrain(slid, strain + addedStrain);
        if (Math.abs(strain) > LARGEST_STRAIN || stretch() * cutoff > SKIN_FOR_STRAIN * 2 * halfSkin) {
            rebuild(slid);
        } else {
            follow();
        }
    }

    /** Takes every position as its reference, in a box of the same sides whose images may have slid. */
    public void rebuild(Box slid) {
        System.arraycopy(positions, 0, references, 0, positions.length);
        setStrain(slid, 0);
        index(slid, null);
    }

    /** Writes the physical state: the box's slide and the positions. */
    public void savePositions(DataOutput out) throws IOException {
        out.writeInt(beadCount());
        out.writeDouble(box.slide());
        for (double coordinate : positions) {
            out.writeDouble(coordinate);
        }
    }

    public void restorePositions(DataInput in) throws IOException {
        Box slid = readBox(in);
        for (int k = 0; k < positions.length; k++) {
            positions[k] = readFinite(in);
        }
        rebuild(slid);
    }

    /** Reads checkpoint format 1, in which the positions were mixed with the neighbour search's own state. */
    public void restoreFormat1(DataInput in) throws IOException {
        Box slid = readBox(in);
        for (int k = 0; k < positions.length; k++) {
            positions[k] = readFinite(in);
            in.readDouble();
        }
        for (int bead = 0; bead < beadCount(); bead++) {
            in.readInt();
        }
        rebuild(slid);
    }

    /** Writes what the neighbour search depends on. It sets the order of sums, and so their rounding. */
    public void saveSearch(DataOutput out) throws IOException {
        out.writeDouble(strain);
        out.writeDouble(referenceBox.slide());
        for (double coordinate : references) {
            out.writeDouble(coordinate);
        }
        for (int bead = 0, at = 0; bead < beadCount(); bead++, at += 3) {
            out.writeInt(cellList.seatInBlock(bead, references[at], references[at + 1], references[at + 2]));
        }
    }

    public void restoreSearch(DataInput in) throws IOException {
        double savedStrain = readFinite(in);
        double slide = readFinite(in);
        for (int k = 0; k < references.length; k++) {
            references[k] = readFinite(in);
        }
        int[] seats = new int[beadCount()];
        for (int bead = 0; bead < seats.length; bead++) {
            seats[bead] = in.readInt();
            if (seats[bead] < 0 || seats[bead] >= seats.length) {
                throw new IOException("The saved state puts bead " + bead + " in seat " + seats[bead]);
            }
        }
        setStrain(box, savedStrain);
        index(box.isPeriodic() ? new Box(box.sides(), slide) : box, seats);
        // A release with a thicker skin may have saved it.
        followShear(box, 0);
    }

    private Box readBox(DataInput in) throws IOException {
        int beads = in.readInt();
        if (beads != beadCount()) {
            throw new IOException("The saved state has " + beads + " beads, and this simulation " + beadCount());
        }
        double slide = readFinite(in);
        return box.isPeriodic() ? new Box(box.sides(), slide) : box;
    }

    double[] references() {
        return references;
    }

    CellList cellList() {
        return cellList;
    }

    public BondPartners bondPartners() {
        return bondPartners;
    }

    public VerletLists verletLists() {
        return verletLists;
    }

    /** The squared leash, less the squared distance of a place from a bead's reference. Negative means too far. */
    public double leashLeft2(int bead, double x, double y, double z) {
        double dz = z - references[3 * bead + 2];
        double dx = x - strain * y - references[3 * bead];
        double dy = y - references[3 * bead + 1];
        return leash2 - (dx * dx + dy * dy + dz * dz);
    }

    /** One reference can serve both ends of a shift that is no longer than this. */
    public double longestUndoableShift() {
        return longestUndoableShift;
    }

    /** Takes a bead's position as its reference, if it is too far from that. {@link #updateLists} must follow. */
    public void checkSkin(int bead) {
        double x = positions[3 * bead];
        double y = positions[3 * bead + 1];
        double z = positions[3 * bead + 2];
        if (leashLeft2(bead, x, y, z) < 0) {
            anchor(bead, x, y, z);
        }
    }

    /** Takes a place near a bead as its reference. {@link #updateLists} must follow. */
    public void anchor(int bead, double x, double y, double z) {
        double unsheared = x - strain * y;
        cellList.move(bead, references, unsheared, y, z);
        references[3 * bead] = unsheared;
        references[3 * bead + 1] = y;
        references[3 * bead + 2] = z;
        anchored[anchoredCount++] = bead;
    }

    /** Catches up with the new references. They have all been moved by now, so no pair leaves and joins again. */
    public void updateLists() {
        verletLists.joined.size = 0;
        for (int k = 0; k < anchoredCount && reach > 0; k++) {
            verletLists.update(anchored[k], found, findInReach(anchored[k]));
        }
        anchoredCount = 0;
    }

    private void setStrain(Box current, double value) {
        box = current;
        images = new MinimumImage(current);
        strain = value;
        double leash = halfSkin - stretch() * cutoff / 2;
        leash2 = leash * leash;
        longestUndoableShift = 2 * leash / (RIM + stretch());
    }

    /** The most by which a distance is longer among the references than it is now, as a fraction. */
    private double stretch() {
        return STRETCH_PER_STRAIN * Math.abs(strain);
    }

    /** @param seats in the cell list; null for the first that are free */
    private void index(Box current, int[] seats) {
        referenceBox = current;
        referenceImages = new MinimumImage(current);
        cellList.clear(current);
        for (int bead = 0, at = 0; bead < beadCount(); bead++, at += 3) {
            cellList.add(bead, references[at], references[at + 1], references[at + 2], seats == null ? 0 : seats[bead]);
        }
        for (int bead = 0; bead < beadCount() && reach > 0; bead++) {
            verletLists.set(bead, found, findInReach(bead));
        }
    }

    private int findInReach(int centre) {
        double x = references[3 * centre];
        double y = references[3 * centre + 1];
        double z = references[3 * centre + 2];
        int candidates = cellList.candidates(x, y, z, RIM * reach, found, 0);
        return referenceImages.keepWithin(references, x, y, z, reach, found, 0, candidates, 0);
    }

    private static double readFinite(DataInput in) throws IOException {
        double value = in.readDouble();
        if (!Double.isFinite(value)) {
            throw new IOException("The saved state holds the coordinate " + value);
        }
        return value;
    }
}
