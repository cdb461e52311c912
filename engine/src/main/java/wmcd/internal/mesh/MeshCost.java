package wmcd.internal.mesh;

import wmcd.fluid.Hydrodynamics;
import wmcd.system.Box;
import wmcd.system.Topology;

/**
 * A model of the cost per bead and τ, fitted to the benchmark's chains. It only ranks the choices of λc. Stiffer models
 * need more moves and more steps alike, so the ranking holds for them too. It uses no clock, so the same script makes
 * the same choice on every machine.
 */
final class MeshCost {
    /** In nanoseconds: to draw and decide a move, and for each bead that it holds. */
    private static final double MOVE = 200;

    private static final double MOVED_BEAD = 130;

    /** In nanoseconds for each step: for each bead, for each cell, and for a step however small. */
    private static final double STEPPED_BEAD = 300;

    private static final double CELL = 50;
    private static final double STEP = 5000;

    /** Wavelets of all radii, and steps at λc = 3λmin, per bead and τ for the paper's chains at this accuracy. */
    private static final double REFERENCE_ACCURACY = 0.01;

    private static final double MOVES_PER_TAU = 8;
    private static final double STEPS_PER_TAU = 4;

    /** A swollen chain has (λ/λmin) to this power beads within λ of one of them. */
    private static final double FRACTAL_DIMENSION = 1.7;

    private static final int SLICES = 64;

    private final double lambdaMin;
    private final double beads;
    private final double density;
    private final double moleculeSize;
    private final double looseness;
    private final double movesAlone;

    MeshCost(Hydrodynamics fluid, Box box, Topology topology, double accuracy) {
        lambdaMin = fluid.smallestLambdaMin();
        beads = topology.beadCount();
        density = beads / box.volume();
        moleculeSize = beads / topology.moleculeCount();
        looseness = Math.sqrt(accuracy / REFERENCE_ACCURACY);
        // Fourier moves cost about as much as another octave of wavelets.
        movesAlone = movesUpTo(2 * Math.min(box.shortestSide() / 2, 2.2 * lambdaMin * StrictMath.cbrt(beads)));
    }

    double relativeToMoves(double cutoff, MeshSize size) {
        // The far field strains a bond as λc⁻³, and the error of a step goes as the square of that.
        double steps = STEPS_PER_TAU / looseness * (0.5 + 0.5 * StrictMath.pow(3 * lambdaMin / cutoff, 5));
        double step = STEPPED_BEAD + (STEP + CELL * size.cells()) / beads;
        return (movesUpTo(cutoff) + Math.max(1, steps) * step) / movesAlone;
    }

    private double movesUpTo(double widest) {
        double width = StrictMath.log(widest / lambdaMin) / SLICES;
        double sum = 0;
        for (int slice = 0; slice < SLICES; slice++) {
            double ratio = StrictMath.exp((slice + 0.5) * width);
            double cube = ratio * ratio * ratio;
            double others = density * 4 * Math.PI / 3 * cube * lambdaMin * lambdaMin * lambdaMin;
            double held = Math.min(beads, Math.min(moleculeSize, StrictMath.pow(ratio, FRACTAL_DIMENSION)) + others);
            sum += 3 * width / cube * (MOVE + MOVED_BEAD * held);
        }
        return MOVES_PER_TAU / looseness * sum;
    }
}
