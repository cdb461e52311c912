package wmcd.observe;

import static wmcd.system.InputException.show;

import wmcd.system.InputException;

/** The checks that every reading passes before it is counted. */
final class Readings {
    /** Sums of squares of numbers up to this size stay finite. */
    private static final double LARGEST = 1e100;

    private Readings() {}

    /** Reads an observable that has given {@code length} numbers before, or 0 if this is its first reading. */
    static double[] checked(Observable observable, State state, int length) {
        double[] reading = observable.read(state);
        if (reading.length == 0) {
            throw fault(observable, "gave an empty array: give at least one number");
        }
        if (length > 0 && reading.length != length) {
            throw fault(
                    observable,
                    "gave " + reading.length + " numbers, after " + length + " before: give as many each time");
        }
        for (int k = 0; k < reading.length; k++) {
            if (!(Math.abs(reading[k]) < LARGEST)) {
                throw fault(
                        observable,
                        "gave " + show(reading[k]) + (reading.length > 1 ? " at index " + k : "")
                                + ", which cannot be averaged: look for a division by zero, or the root or logarithm"
                                + " of a negative number");
            }
        }
        return reading;
    }

    private static InputException fault(Observable observable, String what) {
        return new InputException("The observable '" + observable.name() + "' " + what);
    }
}
