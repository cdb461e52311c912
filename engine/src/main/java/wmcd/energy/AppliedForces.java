package wmcd.energy;

import java.util.List;
import wmcd.system.Snapshot;
import wmcd.system.Vec;

/** The forces that some fields exert on the beads at one instant. */
public final class AppliedForces {
    private final double[] forces;

    public AppliedForces(Snapshot beads, List<Field> fields, double time) {
        forces = new double[3 * beads.beadCount()];
        double[] gradient = new double[3];
        for (Field field : fields) {
            for (int bead = 0; bead < beads.beadCount(); bead++) {
                if (field.actsOn(bead)) {
                    Vec at = beads.position(bead);
                    field.gradient(at.x(), at.y(), at.z(), time, gradient);
                    Vec.at(forces, bead).minus(Vec.at(gradient, 0)).store(forces, bead);
                }
            }
        }
    }

    public boolean actOn(int bead) {
        return Vec.at(forces, bead).norm2() > 0;
    }

    /** The work that they do per unit of a move's t, as it starts. */
    public double workAlong(Displacement move) {
        double work = 0;
        for (int member = 0; member < move.size(); member++) {
            for (int axis = 0; axis < 3; axis++) {
                work += forces[3 * move.bead(member) + axis] * move.velocity(member, axis);
            }
        }
        return work;
    }
}
