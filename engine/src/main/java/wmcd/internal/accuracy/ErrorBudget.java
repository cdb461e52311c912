package wmcd.internal.accuracy;

/**
 * Shares the error that is allowed for one kind of bead among the channels, at the least cost. A channel's cost grows
 * as its bead weight, and its error falls a little faster, so cheap channels get the smaller moves.
 */
final class ErrorBudget {
    /** A result may draw mostly on one channel, so none may have more than this times the budget. */
    private static final double LARGEST_EXCESS = 1.5;

    private static final int BISECTIONS = 24;

    private ErrorBudget() {}

    /**
     * Returns the factor on each channel's weight.
     *
     * @param order errors fall as this power of the weight
     * @param errors of the channels at their present weights
     * @param shares of the mobility, which add up to 1
     * @param costs per τ at their present weights
     * @param least the smallest factor that each may have
     */
    static double[] factors(
            double budget, double order, double[] errors, double[] shares, double[] costs, double[] least) {
        double[] factors = new double[errors.length];
        double[] worth = new double[errors.length];
        for (int k = 0; k < errors.length; k++) {
            worth[k] = shares[k] > 0 && costs[k] > 0 ? Math.sqrt(costs[k] * errors[k] / shares[k]) : Double.MAX_VALUE;
        }
        double low = 1e-15;
        double high = 1e6;
        for (int step = 0; step < BISECTIONS; step++) {
            double price = Math.sqrt(low * high);
            double total = 0;
            for (int k = 0; k < errors.length; k++) {
                total += shares[k]
                        * Math.min(errors[k] / StrictMath.pow(least[k], order), allowed(budget, price * worth[k]));
            }
            low = total < budget ? price : low;
            high = total < budget ? high : price;
        }
        for (int k = 0; k < errors.length; k++) {
            double excess = errors[k] > 0 ? errors[k] / allowed(budget, low * worth[k]) : 0;
            factors[k] = Math.max(least[k], StrictMath.pow(excess, 1 / order));
        }
        return factors;
    }

    private static double allowed(double budget, double cheapest) {
        return Math.min(LARGEST_EXCESS * budget, cheapest);
    }
}
