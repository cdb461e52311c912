package wmcd.internal.accuracy;

/**
 * The sums that are kept over the moves of one channel, for one kind of bead. A move counts in them by the mobility
 * that it should give the slow modes of that kind, unless said otherwise.
 */
enum Sum {
    /** The time that the sums cover, in τ. */
    TIME(0),

    /** That mobility itself, and its square, which tells how many moves a mean rests on. */
    WEIGHT(0),
    WEIGHT_SQUARED(0),

    /** The shortfall in the mean square step, which calibration makes up. */
    LOSS(1),
    LOSS_SQUARED(2),

    /** The part of the move's distortion that differs from mode to mode, which calibration cannot make up. */
    UNEVEN_LOSS(1),
    HEAT(1),
    HEAT_SQUARED(2),
    TRANSLATION_JUMP(1),
    ROTATION_JUMP(1),
    INERTIA(0),

    /** The drift that forces ask for, and what is missing of it before and after calibration. */
    DRIFT(0),
    DRIFT_LOSS(1),
    DRIFT_REALISED(0),

    /** The part of that drift which steady driving asks for. The rest answers thermal forces. */
    DRIFT_DRIVEN(0),

    /** Mobilities as they should be, as they were with rejections and calibration, and their loss before that. */
    SELF(0),
    SELF_REALISED(0),
    TRANSLATION(0),
    TRANSLATION_REALISED(0),
    TRANSLATION_LOSS(1),
    ROTATION(0),
    ROTATION_REALISED(0),
    ROTATION_LOSS(1),
    TURNING(0),
    TURNING_REALISED(0),
    TURNING_LOSS(1);

    static final Sum[] ALL = values();

    /** It grows as this power of the error when the moves are resized. */
    final int order;

    Sum(int order) {
        this.order = order;
    }

    /** Whether it is a sum of squares of weights. */
    boolean isSquare() {
        return this == WEIGHT_SQUARED || this == LOSS_SQUARED || this == HEAT_SQUARED;
    }
}
