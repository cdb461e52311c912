package wmcd.internal.math;

/** Comparisons as numbers, so that a loop can count or filter with no branch to mispredict. */
public final class Compare {
    private Compare() {}

    /** 1 if the first is the smaller, and otherwise 0. */
    public static int below(double first, double second) {
        return (int) (Double.doubleToRawLongBits(first - second) >>> 63);
    }
}
