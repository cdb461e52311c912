package wmcd.internal.hamiltonian;

import java.util.List;
import wmcd.energy.Field;

/** External fields, at the beads' unwrapped positions. */
final class FieldTerm implements EnergyTerm {
    private final double[] positions;
    private final Field[] fields;
    private final double[] gradient = new double[3];
    private double time;

    FieldTerm(double[] positions, List<Field> fields) {
        this.positions = positions;
        this.fields = fields.toArray(Field[]::new);
    }

    @Override
    public void setTime(double now) {
        time = now;
    }

    @Override
    public double range() {
        return 0;
    }

    @Override
    public void addTo(EnergySum sum) {
        for (Field field : fields) {
            for (int member = 0, size = sum.size(); member < size; member++) {
                int bead = sum.bead(member);
                if (field.actsOn(bead)) {
                    double x = positions[3 * bead];
                    double y = positions[3 * bead + 1];
                    double z = positions[3 * bead + 2];
                    double energy = field.energy(x, y, z, time);
                    sum.addEnergy(energy);
                    if (energy < Double.POSITIVE_INFINITY) {
                        field.gradient(x, y, z, time, gradient);
                        sum.addGradient(bead, gradient[0], gradient[1], gradient[2]);
                    }
                }
            }
        }
    }
}
