package wmcd.statistics;

/**
 * One number of a stage's results.
 *
 * @param unit such as "length²/τ"; empty for a pure number
 * @param error one standard error
 * @param settled false if the run was too short for the error itself to be trusted
 */
public record Scalar(String name, String unit, double value, double error, boolean settled) {
    public Scalar(String name, String unit, Estimate estimate) {
        this(name, unit, estimate.value(), estimate.error(), estimate.settled());
    }

    public Estimate estimate() {
        return new Estimate(value, error, settled);
    }
}
