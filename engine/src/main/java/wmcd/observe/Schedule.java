package wmcd.observe;

import static wmcd.system.InputException.requirePositive;
import static wmcd.system.InputException.show;

import java.math.BigDecimal;
import wmcd.system.InputException;

/**
 * When a measurement is fed: at the start of a stage, and then at a fixed interval.
 *
 * @param duration the longest that the stage may last; it only checks input, so a stage may be resumed with another
 */
public record Schedule(double every, double duration) {
    private static final double ROUNDING = 1e-9;

    public Schedule {
        requirePositive("every", every);
        if (every > duration * (1 + ROUNDING)) {
            throw new InputException("`every: " + show(every) + "` is longer than the stage's time, " + show(duration)
                    + ", so there would be nothing to average: measure more often, or lengthen the stage");
        }
    }

    /** How many intervals make a lag, which must be a whole number of them and fit twice in the stage. */
    int intervalsIn(String observable, double lag) {
        double intervals = Math.rint(lag / every);
        if (intervals < 1 || Math.abs(intervals * every - lag) > ROUNDING * lag) {
            throw new InputException("The lag of " + observable + ", " + show(lag) + ", must be a multiple of `every: "
                    + show(every) + "`: measure it with `every: " + show(lag) + "`");
        }
        if (2 * lag > duration * (1 + ROUNDING)) {
            throw new InputException("The lag of " + observable + ", " + show(lag) + ", must fit at least twice in the"
                    + " stage's time, " + show(duration) + ": shorten the lag, or lengthen the stage");
        }
        if (intervals > Integer.MAX_VALUE) {
            throw new InputException("The lag of " + observable + " spans too many samples: measure it less often");
        }
        return (int) intervals;
    }

    /** How many intervals the longest lag of a curve may span; an infinite lag sets no limit. */
    double intervalsUpTo(String observable, double maxLag) {
        intervalsIn(observable, every);
        if (!(maxLag * (1 + ROUNDING) >= every)) {
            throw new InputException("The maxLag of " + observable + ", " + show(maxLag) + ", is shorter than `every: "
                    + show(every) + "`: raise it, or measure more often");
        }
        return maxLag / every * (1 + ROUNDING);
    }

    /** In decimal, so that three intervals of 0.1 are 0.3. */
    static double timeOf(long intervals, double every) {
        return BigDecimal.valueOf(every).multiply(BigDecimal.valueOf(intervals)).doubleValue();
    }
}
