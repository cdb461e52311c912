package wmcd.move;

import java.util.List;

/** Draws moves of one kind, and states their rate. It knows nothing of energies or acceptance. */
public interface MoveGenerator {
    /** What the size of a move is measured by, for the statistics of acceptance. */
    enum Scale {
        NONE,
        RADIUS,
        WAVENUMBER
    }

    String name();

    /** Attempts per τ in the whole system. */
    double rate();

    /** The next move, valid until the next draw; or null for none, in which case time passes all the same. */
    Move draw();

    /** Another move of the same size as the last, for a sampler that recycles. */
    default Move redraw() {
        return draw();
    }

    /**
     * Whether its moves are part of the physical dynamics. The rate of those that are is in the τ of the stage's own
     * settings and is calibrated. Any other's is taken as given.
     */
    default boolean isBrownian() {
        return false;
    }

    /** What makes its moves smaller or larger; null if their size is fixed. {@link #rate} is for weights of 1. */
    default BeadWeights beadWeights() {
        return null;
    }

    /** Whether a user wrote it, and so should hear if it never moves anything. */
    default boolean isCustom() {
        return false;
    }

    /** Generators that follow each other with the same family are alike enough to pool their calibration. */
    default String family() {
        return name();
    }

    /** What the last move counts for in calibration, beside the others of this generator. */
    default double weight() {
        return 1;
    }

    /** Whether each move is drawn around a bead from {@link Scene#pickBead}, with all its members as likely to be it. */
    default boolean isSeeded() {
        return false;
    }

    /** Whether any of its moves may hold this bead. Drawing around any other gives no move. */
    default boolean canMove(int bead) {
        return true;
    }

    /** Whether some of its moves strain the beads far more than others. Otherwise A0 sets the strain of all. */
    default boolean variesInStrain() {
        return false;
    }

    default Scale scale() {
        return Scale.NONE;
    }

    /** The λ or k of the last move. */
    default double lastSize() {
        return 0;
    }

    /** Any reason to doubt its moves when steps reach the given |t|. */
    default List<String> warnings(double usualStep) {
        return List.of();
    }
}
