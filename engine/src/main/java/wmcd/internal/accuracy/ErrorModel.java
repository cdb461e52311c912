package wmcd.internal.accuracy;

/**
 * The relative errors that moves of a finite size leave in dynamic results, after their mean square step has been
 * calibrated. docs/accuracy.md derives each, and {@code ModelAccuracyLongSpec} holds the fitted coefficients.
 */
public final class ErrorModel {
    /** What makes moves too large. */
    public enum Cause {
        /** Rejections fall unevenly on the modes of a molecule. */
        STIFFNESS,

        /** A move cannot deliver the drift that a steady force asks for. */
        DRIVING,

        /** One move goes a notable part of the way across a molecule or a trap. */
        JUMPS,

        /** What relaxes within one move is drawn out to the time between moves, and carries stress meanwhile. */
        STRESS
    }

    /** The part of a rejection that is uneven, for a move of one bead and for a move of very many. */
    private static final double UNEVEN_ALONE = 0.25;

    private static final double UNEVEN_IN_BULK = 0.04;

    /** Among moves of varied strain, those that turn a molecule are rejected, and those that carry it are not. */
    private static final double UNEVEN_IN_STRAIN = 0.5;

    /** A wall or a tension rejects moves in one direction only, which is more uneven than a slack bond is. */
    private static final double UNEVEN_IN_FIELDS = 2.2;

    /** A fixed step loses s²/12 of the drift down a slope s, and the heat is s²/2. Directions spread s by 9/5. */
    private static final double DRIFT_LOSS_PER_HEAT = 0.3;

    /** A jump δ slows the relaxation of a second moment by δ²/4 over its variance, here averaged over directions. */
    private static final double TRAP_JUMP = 0.15;

    private static final double ROTATION_JUMP = 0.45;

    /** The error in stress over the part of the drift that is missing along stiff directions. */
    private static final double STRESS_PER_DRIFT_LOSS = 0.25;

    /**
     * Where a flow holds a chain taut, the tension must rise to make up all the drift that is missing. That sets in
     * between these two fractions of driven drift.
     */
    private static final double SLACK = 0.03;

    private static final double TAUT = 0.28;

    /** By kind: the curvature of the fields that hold its molecules, per bead and over kT. */
    private final double[] confinement;

    /** By kind: whether a wall, trap or force acts on its molecules. */
    private final boolean[] inField;

    /** By kind: whether an active force acts on its molecules. */
    private final boolean[] propelled;

    /** By kind: whether the rates are to suit the turning of its bonds too. */
    private final boolean[] turning;

    private final boolean driven;
    private final boolean flowing;
    private final boolean compensated;
    private final boolean calibrated;

    /** By kind: how far its loss has been seen to swing about the mean that calibration makes up, over that mean. */
    final double[] swings;

    /**
     * @param driven whether errors of driving and of jumps count, as they do not in an equilibration
     * @param flowing whether the error in stress counts
     * @param compensated whether the mean loss is made up, by calibration or by recycling
     * @param calibrated whether by calibration
     */
    public ErrorModel(
            double[] confinement,
            boolean[] inField,
            boolean[] propelled,
            boolean[] turning,
            boolean driven,
            boolean flowing,
            boolean compensated,
            boolean calibrated) {
        this.confinement = confinement.clone();
        this.inField = inField.clone();
        this.propelled = propelled.clone();
        this.turning = turning.clone();
        this.driven = driven;
        this.flowing = flowing;
        this.compensated = compensated;
        this.calibrated = calibrated;
        swings = new double[confinement.length];
    }

    /** The fate of a move of many beads hardly depends on what it does to any one of them. */
    static double unevenness(int members, boolean variedStrain) {
        return variedStrain ? UNEVEN_IN_STRAIN : UNEVEN_IN_BULK + (UNEVEN_ALONE - UNEVEN_IN_BULK) / Math.sqrt(members);
    }

    boolean countsTurning(int kind) {
        return turning[kind];
    }

    boolean counts(Cause cause) {
        return cause == Cause.STIFFNESS || (cause == Cause.STRESS ? flowing : driven);
    }

    /** @param spread how far the loss differs among the beads of the kind, as a fraction of its mean */
    double of(Cause cause, int kind, MoveMeans means, double spread) {
        return switch (cause) {
            case STIFFNESS -> {
                double unmade = Math.abs(means.loss()) * (compensated ? Math.max(spread, swings[kind]) : 1);
                double uneven = means.unevenLoss() * (inField[kind] ? UNEVEN_IN_FIELDS : 1);
                yield Math.max(uneven, unmade) / Math.max(0.05, 1 - means.loss());
            }
            case DRIVING -> {
                double saturation = DRIFT_LOSS_PER_HEAT * Math.max(0, Math.abs(means.heat()) - 2 * means.heatError());
                // A force along the chain pushes just where the bonds reject most, and loses all the drift that they
                // do.
                yield Math.max(saturation, propelled[kind] ? missing(delivered(means)) : 0);
            }
            case JUMPS ->
                TRAP_JUMP * confinement[kind] * means.translationJump() + ROTATION_JUMP * means.rotationJump();
            case STRESS -> stress(delivered(means), means.drivenFraction());
        };
    }

    /** The largest of those that count. They show in different results, so they do not add. */
    double largest(int kind, MoveMeans means, double spread) {
        double largest = 0;
        for (Cause cause : Cause.values()) {
            largest = Math.max(largest, counts(cause) ? of(cause, kind, means, spread) : 0);
        }
        return largest;
    }

    /**
     * @param delivered the fraction of the drift that forces ask for which the moves deliver
     * @param driven the fraction of that drift which steady driving asks for
     */
    static double stress(double delivered, double driven) {
        double part = STRESS_PER_DRIFT_LOSS + Math.sqrt(Math.max(0, Math.min(1, (driven - SLACK) / (TAUT - SLACK))));
        return part * missing(delivered);
    }

    private static double missing(double delivered) {
        return Math.abs(1 / Math.max(0.05, delivered) - 1);
    }

    private double delivered(MoveMeans means) {
        return (1 - means.driftLoss()) / (compensated ? Math.max(0.05, 1 - means.loss()) : 1);
    }

    boolean isCalibrated() {
        return calibrated;
    }
}
