package wmcd.io;

import java.io.IOException;
import java.io.Writer;
import wmcd.system.Topology;
import wmcd.system.Vec;

/** Writes a LAMMPS data file in the molecular style, with wrapped positions and image flags. */
final class DataWriter {
    static final String TITLE = "LAMMPS data file from wmcd, layout 1";
    static final String UNBOUNDED = ", unbounded";

    private final Frame frame;
    private final Writer out;
    private final Topology topology;
    private final Cell cell;
    private final TypeNumbers beadTypes;
    private final TypeNumbers bondTypes;
    private final TypeNumbers angleTypes;

    private DataWriter(Frame frame, Writer out) {
        this.frame = frame;
        this.out = out;
        topology = frame.topology();
        cell = frame.cell();
        beadTypes = new TypeNumbers(topology.beadTypes());
        bondTypes = new TypeNumbers(topology.bondTypes());
        angleTypes = new TypeNumbers(topology.angleTypes());
    }

    static void write(Frame frame, Writer out) throws IOException {
        DataWriter writer = new DataWriter(frame, out);
        writer.writeHeader();
        writer.writeMasses();
        writer.writeAtoms();
        writer.writeLinks();
    }

    private void writeHeader() throws IOException {
        out.write(TITLE + ", time = " + frame.time() + (cell.isPeriodic() ? "" : UNBOUNDED) + "\n\n");
        out.write(topology.beadCount() + " atoms\n" + beadTypes.names().size() + " atom types\n");
        writeCounts("bond", topology.bondCount(), bondTypes);
        writeCounts("angle", frame.angleCount(), angleTypes);
        out.write("\n");
        for (int axis = 0; axis < 3; axis++) {
            double low = cell.corner().getAt(axis);
            char name = "xyz".charAt(axis);
            out.write(low + " " + (low + cell.sides().getAt(axis)) + " " + name + "lo " + name + "hi\n");
        }
        if (cell.slide() != 0) {
            out.write(cell.slide() + " 0.0 0.0 xy xz yz\n");
        }
    }

    /** Names go in comments, since many readers do not know type labels. */
    private void writeCounts(String kind, int count, TypeNumbers types) throws IOException {
        if (count > 0) {
            out.write(count + " " + kind + "s\n" + types.names().size() + " " + kind + " types\n");
            for (int k = 0; k < types.names().size() && !types.areNumeric(); k++) {
                out.write("# " + kind + " type " + (k + 1) + " is "
                        + types.names().get(k) + "\n");
            }
        }
    }

    private void writeMasses() throws IOException {
        out.write("\nMasses\n\n");
        for (int k = 0; k < beadTypes.names().size(); k++) {
            out.write((k + 1) + " 1.0"
                    + (beadTypes.areNumeric() ? "" : " # " + beadTypes.names().get(k)) + "\n");
        }
    }

    private void writeAtoms() throws IOException {
        out.write("\nAtoms # molecular\n\n");
        for (int bead = 0; bead < topology.beadCount(); bead++) {
            Vec position = frame.system().position(bead);
            Vec image = cell.imageOf(position);
            out.write((bead + 1) + " " + (topology.moleculeOf(bead) + 1) + " " + beadTypes.of(topology.beadType(bead))
                    + " " + Frame.spaced(position.minus(cell.shift(image)))
                    + " " + (long) image.x() + " " + (long) image.y() + " " + (long) image.z() + "\n");
        }
    }

    private void writeLinks() throws IOException {
        out.write(topology.bondCount() > 0 ? "\nBonds\n\n" : "");
        for (int bond = 0; bond < topology.bondCount(); bond++) {
            out.write((bond + 1) + " " + bondTypes.of(topology.bondType(bond)) + " " + (topology.bondEnd(bond, 0) + 1)
                    + " " + (topology.bondEnd(bond, 1) + 1) + "\n");
        }
        int angles = frame.angleCount();
        out.write(angles > 0 ? "\nAngles\n\n" : "");
        for (int angle = 0; angle < angles; angle++) {
            out.write((angle + 1) + " " + angleTypes.of(topology.angleType(angle)));
            for (int place = 0; place < 3; place++) {
                out.write(" " + (topology.angleBead(angle, place) + 1));
            }
            out.write("\n");
        }
    }
}
