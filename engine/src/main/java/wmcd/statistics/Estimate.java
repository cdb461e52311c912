package wmcd.statistics;

/**
 * A value and one standard error.
 *
 * @param settled false if the run was too short for the error itself to be trusted
 */
public record Estimate(double value, double error, boolean settled) {
    public Estimate times(double factor) {
        return new Estimate(value * factor, error * Math.abs(factor), settled);
    }

    /** With an independent error added in quadrature. */
    public Estimate widenedBy(double otherError) {
        return new Estimate(value, StrictMath.hypot(error, otherError), settled);
    }
}
