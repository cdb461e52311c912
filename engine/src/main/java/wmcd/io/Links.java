package wmcd.io;

import java.util.Arrays;
import java.util.stream.IntStream;
import wmcd.system.Incidence;
import wmcd.system.InputException;
import wmcd.system.Topology;

/** The bonds or the angles of a file: rows of a type and the ids of some beads. */
final class Links {
    final String[] types;
    final long[] ids;
    final long[] lines;

    private final String kind;
    private final int width;

    Links(String kind, int width, int count) {
        this.kind = kind;
        this.width = width;
        types = new String[count];
        ids = new long[width * count];
        lines = new long[count];
    }

    int count() {
        return types.length;
    }

    /** Adds them in the order of their beads, so that the order of a file's rows changes nothing. */
    void addTo(Topology.Builder topology, Contents file) {
        int[] beads = beadNumbers(file);
        int previous = -1;
        for (int row : order(beads, file.beadCount())) {
            int at = width * row;
            if (width == 3) {
                topology.addAngle(beads[at], beads[at + 1], beads[at + 2], types[row]);
            } else if (previous >= 0 && Arrays.equals(beads, at, at + 2, beads, 2 * previous, 2 * previous + 2)) {
                throw error(file, row, "is listed twice: list each bond once");
            } else {
                topology.addBond(beads[at], beads[at + 1], types[row]);
            }
            previous = row;
        }
    }

    /** The number of a row's bead at one of its places. */
    int bead(Contents file, int row, int place) {
        return file.beadWithId(ids[width * row + place]);
    }

    InputException error(Contents file, int row, String problem) {
        String beads = Arrays.toString(Arrays.copyOfRange(ids, width * row, width * (row + 1)));
        return file.source.error(lines[row], "The " + kind + " of beads " + beads + " " + problem);
    }

    /** Each row runs from its lower end to its higher. */
    private int[] beadNumbers(Contents file) {
        int[] beads = new int[ids.length];
        for (int row = 0; row < count(); row++) {
            boolean reversed = ids[width * row] > ids[width * row + width - 1];
            for (int place = 0; place < width; place++) {
                long id = ids[width * row + place];
                int bead = bead(file, row, place);
                if (bead < 0) {
                    throw error(file, row, "names " + id + ", and no bead has that id: correct it, or add the bead");
                }
                if (id == ids[width * row + (place + 1) % width]) {
                    throw error(file, row, "names " + id + " twice: its beads must differ");
                }
                beads[width * row + (reversed ? width - 1 - place : place)] = bead;
            }
        }
        return beads;
    }

    /** A radix sort, which takes time in proportion to the rows. */
    private int[] order(int[] beads, int beadCount) {
        int[] order = IntStream.range(0, count()).toArray();
        for (int place = width - 1; place >= 0 && count() > 0; place--) {
            int column = place;
            int[] before = order.clone();
            Incidence byBead = new Incidence(
                    beadCount,
                    Arrays.stream(before)
                            .map(row -> beads[width * row + column])
                            .toArray(),
                    1);
            int filled = 0;
            for (int bead = 0; bead < beadCount; bead++) {
                for (int k = 0; k < byBead.count(bead); k++) {
                    order[filled++] = before[byBead.row(bead, k)];
                }
            }
        }
        return order;
    }
}
