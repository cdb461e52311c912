package wmcd.move;

import static wmcd.move.LocalMove.NO_SEED;
import static wmcd.system.InputException.show;

import java.util.ArrayList;
import java.util.List;
import wmcd.fluid.Coupling;
import wmcd.fluid.Hydrodynamics;
import wmcd.fluid.MotherWavelet;
import wmcd.internal.neighbour.Particles;
import wmcd.system.RandomStream;
import wmcd.system.Vec;

/** Wavelets with radii in one band: the beads in a sphere turn about a random axis, less so toward its rim. */
final class WaveletBand implements LocalGenerator {
    static final String FAMILY = "hydrodynamic";

    /** The ratios of the first bands' edges, narrow where acceptance changes fastest. The rest are octaves. */
    private static final double[] FIRST_WIDTHS = {1.2, 1.25, 4.0 / 3, 1.5};

    /** The first three bands, which end at 2λmin, begin below this many λmin. */
    private static final double BOOSTED_BELOW = 1.9;

    private static final double NOTABLE_LOSS = 0.01;

    private final Scene scene;
    private final Particles particles;
    private final RandomStream random;
    private final MotherWavelet wavelet;
    private final LocalMoves placer;

    /** Null where all beads are alike. */
    private final Coupling coupling;

    private final RadiusDistribution radii;
    private final double low;
    private final double high;
    private final double rate;
    private final double boost;
    private final double amplitude;
    private final boolean uniformCentres;

    /** Null where the moves are the paper's. */
    private final CentresBySpeed bySpeed;

    private final double[] vector = new double[3];
    private final BeadWeights weights = new BeadWeights();

    /** The radius of the last wavelet, and how many beads it held. */
    private double lambda;

    private int held;

    private WaveletBand(
            Scene scene, Hydrodynamics fluid, LocalMoves placer, CentresBySpeed bySpeed, double low, double high) {
        coupling = placer.coupling();
        this.scene = scene;
        this.placer = placer;
        this.bySpeed = bySpeed;
        this.low = low;
        this.high = high;
        particles = scene.particles();
        random = scene.random();
        wavelet = fluid.wavelet();
        boost = low < BOOSTED_BELOW * fluid.smallestLambdaMin() ? fluid.boost() : 1;
        amplitude = boost * fluid.amplitude();
        uniformCentres = fluid.uniformCentres();
        radii = new RadiusDistribution(fluid.lambdaMin(), fluid.rotnePragerWeight(), low, high);
        rate = BrownianMoves.waveletRate(fluid, particles.beadCount())
                * fluid.truncationFactor()
                * radii.share()
                / (boost * boost);
    }

    /** Bands from the smallest bead's λmin to λmax, after one for any narrower wavelets that the tensor has. */
    static List<MoveGenerator> covering(Scene scene, Hydrodynamics fluid) {
        List<MoveGenerator> bands = new ArrayList<>();
        LocalMoves placer = scene.localMoves();
        CentresBySpeed bySpeed = CentresBySpeed.suits(scene, fluid) ? new CentresBySpeed(fluid.wavelet()) : null;
        double low = Math.max(fluid.smallestLambdaMin(), fluid.narrowest());
        if (fluid.narrowest() < low) {
            bands.add(new WaveletBand(scene, fluid, placer, bySpeed, fluid.narrowest(), low));
        }
        for (int band = 0; low < fluid.lambdaMax(); band++) {
            double high = low * (band < FIRST_WIDTHS.length ? FIRST_WIDTHS[band] : 2);
            high = 1.15 * high < fluid.lambdaMax() ? high : fluid.lambdaMax();
            bands.add(new WaveletBand(scene, fluid, placer, bySpeed, low, high));
            low = high;
        }
        return bands;
    }

    @Override
    public String name() {
        return "wavelet " + show(low) + " to " + show(high);
    }

    @Override
    public boolean canMove(int bead) {
        return coupling == null || coupling.takesPart(bead, Math.nextDown(high));
    }

    @Override
    public double rate() {
        return rate;
    }

    @Override
    public Move draw() {
        return drawInto(placer.alone()) ? place() : null;
    }

    @Override
    public boolean drawInto(LocalMove move) {
        lambda = radii.quantile(random.uniform());
        int seed = pickSeed();
        if (!takesPart(seed)) {
            return false;
        }
        drawAround(seed, move);
        return true;
    }

    @Override
    public Move redraw() {
        int seed = pickSeed();
        while (!takesPart(seed)) {
            seed = pickSeed();
        }
        drawAround(seed, placer.alone());
        return place();
    }

    private Move place() {
        Move move = placer.placeAlone();
        held = move == null ? 0 : move.size();
        return move;
    }

    private int pickSeed() {
        return uniformCentres ? NO_SEED : scene.pickBead();
    }

    private boolean takesPart(int seed) {
        return coupling == null || seed == NO_SEED || coupling.takesPart(seed, lambda);
    }

    private void drawAround(int seed, LocalMove move) {
        move.seed = seed;
        move.single = false;
        move.radius = lambda;
        move.inverseRadius = 1 / lambda;
        move.weights = weights;
        if (bySpeed != null) {
            move.amplitude = amplitude * lambda * bySpeed.rootMeanSquareSpeed();
            bySpeed.draw(random, move);
            return;
        }
        if (uniformCentres) {
            Vec sides = particles.box().sides();
            move.amplitude = amplitude / Math.sqrt(weights.common() * meanSize(lambda));
            move.setOffset(random.uniform() * sides.x(), random.uniform() * sides.y(), random.uniform() * sides.z());
        } else {
            random.inBall(vector);
            move.amplitude = amplitude;
            move.setOffset(lambda * vector[0], lambda * vector[1], lambda * vector[2]);
        }
        random.direction(vector);
        move.setAxis(vector[0], vector[1], vector[2]);
    }

    private double meanSize(double radius) {
        return 4
                * Math.PI
                / 3
                * radius
                * radius
                * radius
                * particles.beadCount()
                / particles.box().volume();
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
    public String family() {
        return FAMILY;
    }

    /** With uniform centres the angle does not fall as more beads are caught, so those moves carry more mobility. */
    @Override
    public double weight() {
        return uniformCentres ? held : 1;
    }

    @Override
    public boolean isSeeded() {
        return !uniformCentres;
    }

    @Override
    public Scale scale() {
        return Scale.RADIUS;
    }

    @Override
    public double lastSize() {
        return lambda;
    }

    /** No turn can exceed half a circle, and no rejection shows the mobility that is lost by that. */
    @Override
    public List<String> warnings(double usualStep) {
        double angle = usualStep * amplitude / Math.sqrt(uniformCentres ? meanSize(low) : 1);
        if (lostMobility(angle) < NOTABLE_LOSS) {
            return List.of();
        }
        double safe = angle;
        while (lostMobility(safe) >= NOTABLE_LOSS / 2) {
            safe *= 0.9;
        }
        return List.of("A0 = " + show(amplitude / boost) + " asks wavelets to turn by more than half a circle, so beads"
                + " diffuse too slowly. Use A0 = " + show(amplitude / boost * safe / angle) + " or less"
                + (uniformCentres ? ", or centres near beads, which suit a dilute system." : "."));
    }

    private double lostMobility(double angle) {
        double wanted = 0;
        double given = 0;
        for (int k = 1; k < 200; k++) {
            double s = k / 200.0;
            double turn2 = angle * angle * wavelet.twist(s) * wavelet.twist(s);
            wanted += s * s * s * s * turn2;
            given += s * s * s * s * Math.min(4, turn2);
        }
        return 1 - given / wanted;
    }
}
