package wmcd.fluid;

import static wmcd.system.InputException.requireFinite;
import static wmcd.system.InputException.show;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import wmcd.system.InputException;

/** An imposed flow of the solvent, v = gradient · r, with rates per the simulation's τ. Immutable. */
public final class Flow {
    /** The solvent at rest. */
    public static final Flow NONE = new Flow(new double[9]);

    /** What is this small beside the rate is rounding. */
    private static final double NEGLIGIBLE = 1e-9;

    private static final int XY = 1;
    private static final int TAYLOR_TERMS = 14;

    private final double[] gradient;
    private final double rate;

    private Flow(double[] gradient) {
        this.gradient = gradient;
        rate = Arrays.stream(gradient).allMatch(value -> value == 0)
                ? 0
                : new SingularValueDecomposition(matrix()).getNorm();
    }

    /** Simple shear: vx = rate · y. */
    public static Flow shear(double rate) {
        return ofGradient(0, rate, 0, 0, 0, 0, 0, 0, 0);
    }

    /** Stretches x, and squeezes y and z alike. A negative rate makes it biaxial. */
    public static Flow uniaxialExtension(double rate) {
        return ofGradient(rate, 0, 0, 0, -rate / 2, 0, 0, 0, -rate / 2);
    }

    /** Stretches x and squeezes y. */
    public static Flow planarExtension(double rate) {
        return ofGradient(rate, 0, 0, 0, -rate, 0, 0, 0, 0);
    }

    /** Nine numbers by rows, of which the second is ∂vx/∂y. Their trace must be 0. */
    public static Flow ofGradient(double... rows) {
        if (rows.length != 9) {
            throw new InputException("A velocity gradient is three rows of three numbers, not " + rows.length);
        }
        Flow flow = new Flow(Arrays.stream(rows)
                .map(value -> requireFinite("A rate of flow", value))
                .toArray());
        double trace = rows[0] + rows[4] + rows[8];
        if (Math.abs(trace) > NEGLIGIBLE * flow.rate) {
            throw new InputException("The velocity gradient has the trace " + show(trace) + ", so the flow would "
                    + (trace > 0 ? "expand" : "compress") + " the solvent, which is incompressible:"
                    + " make xx + yy + zz zero");
        }
        return flow;
    }

    /** Nine numbers by rows. */
    public double[] gradient() {
        return gradient.clone();
    }

    /** The greatest difference in velocity per unit of distance, which for shear and extension is |rate|. */
    public double rate() {
        return rate;
    }

    public boolean isAtRest() {
        return rate == 0;
    }

    /** Whether it parts points exponentially in time, as extension does, and shear and rotation do not. */
    public boolean stretchesExponentially() {
        if (isAtRest()) {
            return false;
        }
        // With no trace, the eigenvalues are the roots of x³ − x·tr(κ²)/2 − tr(κ³)/3.
        RealMatrix unit = matrix().scalarMultiply(1 / rate);
        return unit.power(2).getTrace() > NEGLIGIBLE || Math.abs(unit.power(3).getTrace()) > NEGLIGIBLE;
    }

    /** Refuses a flow that the images of a periodic box cannot follow. */
    public void requirePeriodic() {
        if (IntStream.range(0, 9).allMatch(k -> k == XY || gradient[k] == 0)) {
            return;
        }
        throw new InputException(
                stretchesExponentially()
                        ? "Extension needs unbounded fluid: it would squeeze a periodic box until the beads met their"
                                + " own images. Leave out the box, or use shear"
                        : "The images of a periodic box can slide only along x as y rises, so the one flow that it"
                                + " allows is simple shear, vx = rate · y: use that, or leave out the box");
    }

    /** The map exp(gradient · time) that carries points for a time, as nine numbers by rows. */
    public double[] deformation(double time) {
        int halvings = Math.max(0, Math.getExponent(rate * time) + 2);
        RealMatrix small = matrix().scalarMultiply(Math.scalb(time, -halvings));
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(3);
        RealMatrix sum = identity;
        for (int term = TAYLOR_TERMS; term > 0; term--) {
            sum = identity.add(small.multiply(sum).scalarMultiply(1.0 / term));
        }
        for (int k = 0; k < halvings; k++) {
            sum = sum.multiply(sum);
        }
        return Arrays.stream(sum.getData()).flatMapToDouble(Arrays::stream).toArray();
    }

    private RealMatrix matrix() {
        return MatrixUtils.createRealMatrix(IntStream.range(0, 3)
                .mapToObj(row -> Arrays.copyOfRange(gradient, 3 * row, 3 * row + 3))
                .toArray(double[][]::new));
    }
}
