package wmcd.dsl.plot

import groovy.transform.CompileStatic
import groovy.transform.PackageScope

/** An axis with its ends settled: where each value falls along it, and its ticks. */
@CompileStatic
@PackageScope
final class Scale {
    /** Far outside the frame, yet small enough for every renderer. */
    private static final double OUTSIDE = 50d

    final Axis axis
    /** The labelled ticks, by value. */
    final Map<Double, String> ticks = new LinkedHashMap<>()
    final List<Double> minorTicks = []
    private final double low
    private final double high

    /** The ends of a logarithmic axis are in decades. */
    Scale(Axis axis, double low, double high) {
        this.axis = axis
        this.low = low
        this.high = high
    }

    /** From 0 at the low end to 1 at the high one. */
    double share(double value) {
        double warped = !axis.log ? value : value > 0 ? Math.log10(value) : Double.NEGATIVE_INFINITY
        Math.max(-OUTSIDE, Math.min(OUTSIDE, (warped - low) / (high - low)))
    }

    double valueAt(double share) {
        double warped = low + share * (high - low)
        axis.log ? Math.pow(10d, warped) : warped
    }

    boolean holds(double value) {
        Math.abs(share(value) - 0.5d) <= 0.5d + 1e-9d
    }

    /** Chooses round values, with at most about so many labels, and at least two. */
    void chooseTicks(int most) {
        ticks.clear()
        minorTicks.clear()
        if (axis.categories) {
            for (int i = 0; i < axis.categories.size(); i++) {
                ticks.put((double) i, axis.categories.get(i))
            }
        } else if (axis.log && high - low > 0.75d) {
            chooseDecades(most)
        } else {
            chooseEven(most)
        }
        if (ticks.size() < 2 && !axis.categories && most < 20) {
            chooseTicks(most + 1)
        }
    }

    double widestLabel(double size) {
        double widest = 0
        for (String label : ticks.values()) {
            widest = Math.max(widest, Label.width(label, size))
        }
        return widest
    }

    private void chooseEven(int most) {
        double first = valueAt(0d)
        double last = valueAt(1d)
        double rough = (last - first) / most
        int exponent = (int) Math.floor(Math.log10(rough))
        double leading = rough / Math.pow(10d, exponent)
        int digit = leading <= 1.0001d ? 1 : leading <= 2.0001d ? 2 : leading <= 5.0001d ? 5 : 10
        BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent).stripTrailingZeros()
        int parts = digit == 2 ? 4 : 5
        double minor = step.doubleValue() / parts
        double largest = Math.max(Math.abs(first), Math.abs(last))
        boolean plain = largest < 1e6d && largest >= 1e-3d
        for (long k = (long) Math.ceil(first / minor - 1e-6d); k * minor <= last + 1e-6d * minor; k++) {
            if (k % parts == 0) {
                BigDecimal value = step.multiply(BigDecimal.valueOf(Math.floorDiv(k, parts)))
                ticks.put(value.doubleValue(), plain ? signed(value.toPlainString()) : scientific(value))
            } else {
                minorTicks.add(k * minor)
            }
        }
    }

    private void chooseDecades(int most) {
        int stride = (int) Math.ceil((high - low) / (most + 1))
        boolean between = high - low < 2.2d && most >= 4 || Math.floor(high) - Math.ceil(low) < 1
        boolean plain = low > -3.5d && high < 4.5d
        for (int decade = (int) Math.floor(low); decade <= high + 1e-9d; decade++) {
            for (int digit = 1; digit <= (high - low < 9 ? 9 : 1); digit++) {
                BigDecimal value = BigDecimal.valueOf(digit).scaleByPowerOfTen(decade)
                boolean labelled = digit == 1 ? decade % stride == 0
                        : between && (digit == 2 || digit == 5 || digit == 3 && high - low < 1.2d && plain)
                if (holds(value.doubleValue()) && labelled) {
                    ticks.put(value.doubleValue(), plain ? value.toPlainString() : scientific(value))
                } else if (holds(value.doubleValue()) && high - low < 40) {
                    minorTicks.add(value.doubleValue())
                }
            }
        }
    }

    private String scientific(BigDecimal value) {
        if (value.signum() == 0) {
            return '0'
        }
        int exponent = value.precision() - value.scale() - 1
        String digits = value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString()
        return signed((digits == '1' && axis.log ? '' : digits + '×') + '10^{' + exponent + '}')
    }

    private static String signed(String number) {
        number.replace('-', '−')
    }
}
