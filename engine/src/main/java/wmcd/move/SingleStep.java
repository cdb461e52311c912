package wmcd.move;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import wmcd.fluid.BeadRadii;
import wmcd.fluid.MotherWavelet;

/** One random bead steps a set length in a random direction. It is all there is to free draining. */
final class SingleStep implements LocalGenerator {
    private final Scene scene;
    private final double length;
    private final double rate;

    /** Each bead's step over the smallest bead's, and 0 if it is fixed; null where all beads are alike. */
    private final double[] scales;

    private final LocalMove drawn = new LocalMove();
    private final Glide glide = new Glide();
    private final BeadWeights weights = new BeadWeights();
    private final double[] direction = new double[3];

    /** @param share the part of a bead's own mobility that these steps are to give it, by its radius */
    SingleStep(Scene scene, DoubleUnaryOperator share) {
        this.scene = scene;
        BeadRadii radii = scene.radii();
        int beads = scene.particles().beadCount();
        double smallest = radii.smallest();
        // As long as makes a move take the time that one of the paper's wavelets takes, at the same A0.
        double lambdaMin = smallest * MotherWavelet.tapered().lambdaPerRadius();
        length = scene.fluid().amplitude() * lambdaMin * Math.sqrt(6.0 / 105);
        double mobility = share.applyAsDouble(smallest) * (scene.fluid().radius() / smallest);
        double stepsPerRadius = scene.fluid().radius() / length;
        rate = beads * stepsPerRadius * stepsPerRadius * mobility;
        scales = radii.isStandard()
                ? null
                : IntStream.range(0, beads)
                        .mapToDouble(bead -> radii.isFixed(bead)
                                ? 0
                                : Math.sqrt(share.applyAsDouble(radii.radius(bead)) * radii.mobility(bead) / mobility))
                        .toArray();
    }

    @Override
    public String name() {
        return "single bead";
    }

    @Override
    public boolean canMove(int bead) {
        return !scene.radii().isFixed(bead);
    }

    @Override
    public double rate() {
        return rate;
    }

    @Override
    public Move draw() {
        if (!drawInto(drawn)) {
            return null;
        }
        double step = drawn.amplitude;
        glide.begin(1);
        glide.set(0, drawn.seed, step * drawn.axisX, step * drawn.axisY, step * drawn.axisZ);
        return glide;
    }

    @Override
    public boolean drawInto(LocalMove move) {
        scene.random().direction(direction);
        int bead = scene.pickBead();
        move.seed = bead;
        move.single = true;
        move.amplitude = (scales == null ? length : length * scales[bead]) / Math.sqrt(weights.of(bead));
        move.radius = move.amplitude;
        move.setOffset(0, 0, 0);
        move.setAxis(direction[0], direction[1], direction[2]);
        return move.amplitude != 0;
    }

    @Override
    public Move redraw() {
        Move move = draw();
        while (move == null) {
            move = draw();
        }
        return move;
    }

    @Override
    public BeadWeights beadWeights() {
        return weights;
    }

    @Override
    public boolean isBrownian() {
        return true;
    }

    @Override
    public boolean isSeeded() {
        return true;
    }
}
