package wmcd.dsl.analysis

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import org.hipparchus.linear.MatrixUtils
import org.hipparchus.linear.RealMatrix
import org.hipparchus.linear.SingularValueDecomposition

/** A weighted linear least-squares problem, solved by singular values. */
@CompileStatic
@PackageScope
final class LeastSquares {
    private static final double SINGULAR = 1e-9d

    /** How much each parameter moves when each value moves by its own error; null if they are not determined. */
    final double[][] response
    final double[] solution

    /** @param design the derivative of each row's model by each parameter */
    LeastSquares(double[][] design, double[] values, double[] errors) {
        int count = design[0].length
        // Columns are brought to one length, so that the test for a singular problem does not depend on units.
        double[] lengths = new double[count]
        RealMatrix weighted = MatrixUtils.createRealMatrix(values.length, count)
        for (int k = 0; k < count; k++) {
            for (int i = 0; i < values.length; i++) {
                lengths[k] = Math.hypot(lengths[k], design[i][k] / errors[i])
            }
            for (int i = 0; i < values.length; i++) {
                boolean usable = lengths[k] > 0 && Double.isFinite(lengths[k])
                weighted.setEntry(i, k, usable ? design[i][k] / errors[i] / lengths[k] : 0d)
            }
        }
        SingularValueDecomposition parts = new SingularValueDecomposition(weighted)
        response = parts.inverseConditionNumber > SINGULAR ? parts.solver.inverse.data : (double[][]) null
        solution = new double[count]
        for (int k = 0; k < count && response != null; k++) {
            for (int i = 0; i < values.length; i++) {
                response[k][i] /= lengths[k]
                solution[k] += response[k][i] * values[i] / errors[i]
            }
        }
    }

    /**
     * A parameter's standard error. Rows of one group may be correlated in any way, so within a group the worst
     * case is taken.
     */
    double error(int parameter, int[] groups) {
        double[] sums = new double[groups.length]
        for (int i = 0; i < groups.length; i++) {
            sums[groups[i]] += Math.abs(response[parameter][i])
        }
        double error = 0
        for (double sum : sums) {
            error = Math.hypot(error, sum)
        }
        return error
    }
}
