package wmcd.check;

import java.util.Comparator;
import java.util.List;

/**
 * Whether a move keeps the Boltzmann distribution, and the evidence.
 *
 * @param draws how often it was called
 * @param attempts how often it proposed something
 * @param findings of every quantity that was watched
 */
public record Verdict(Outcome outcome, long draws, long attempts, long accepted, List<Finding> findings) {
    /** With a hundred quantities and a dozen looks at them, a right move passes this about once in 10⁴ checks. */
    public static final double THRESHOLD = 5.5;

    public enum Outcome {
        /** No bias was seen. */
        RIGHT,
        WRONG,
        /** It never moved anything. */
        IDLE,
        /** Too few moves were kept, the system was still settling, or a quantity stayed suspect. */
        UNDECIDED
    }

    /**
     * What a move does to one quantity.
     *
     * @param bias about how far its mean would shift if only this move were made
     * @param error of the bias; 0 if the move does not change the quantity at all
     */
    public record Finding(String name, boolean familiar, double mean, double bias, double error) {
        /** The bias in standard errors. */
        public double score() {
            return error == 0 ? 0 : Math.abs(bias) / error;
        }

        /** The bias from which on the move would more likely than not have been called wrong. */
        public double visibleBias() {
            return THRESHOLD * error;
        }
    }

    /** The findings, the most suspect first. */
    public List<Finding> bySuspicion() {
        return findings.stream()
                .sorted(Comparator.comparingDouble(Finding::score).reversed())
                .toList();
    }
}
