package wmcd.move;

import static wmcd.system.InputException.show;

import java.util.ArrayList;
import java.util.List;
import wmcd.fluid.Coupling;
import wmcd.fluid.Hydrodynamics;
import wmcd.fluid.MotherWavelet;
import wmcd.internal.hamiltonian.SolventMotion;

/** Transverse plane waves through all the beads, which stand in for the wavelets wider than λmax. */
final class FourierBand implements MoveGenerator, SolventMotion {
    /** Below this kλmax the amplitude is held. Were it to grow as 1/k, displacements would have no finite error bar. */
    private static final double HELD_BELOW = 2;

    /** The part of the Fourier moves' mobility that is left out, in the shortest waves. */
    private static final double DROPPED = 5e-5;

    private final Scene scene;
    private final Glide glide;
    private final Wavevectors wavevectors;
    private final String name;
    private final boolean held;
    private final double holdBelow;
    private final double rate;
    private final double strain;
    private final double[] direction = new double[3];
    private final BeadWeights weights = new BeadWeights();
    private final Hydrodynamics fluid;

    /** Null where all beads are alike. */
    private final Coupling coupling;

    private double wavenumber;

    // Of the last wave: its velocity at a crest, and its phase in turns.
    private final double[] crest = new double[3];
    private double lastPhase;

    /** The radius of the wavelets that the last wave stood for, where beads differ. */
    private double width;

    private FourierBand(Scene scene, Hydrodynamics fluid, Glide glide, double low, double high) {
        this.scene = scene;
        this.glide = glide;
        this.fluid = fluid;
        coupling = Coupling.of(fluid, scene.radii());
        int beads = scene.particles().beadCount();
        name = "fourier " + show(low) + " to " + show(high);
        holdBelow = HELD_BELOW / fluid.lambdaMax();
        held = low < holdBelow;
        wavevectors = new Wavevectors(scene, fluid, low, high, holdBelow);
        rate = BrownianMoves.waveletRate(fluid, beads) * wavevectors.share();
        strain = 2
                * fluid.amplitude()
                * Math.sqrt(fluid.wavelet().moment(6) / (8 * Math.PI * Math.PI * Math.PI * beads));
    }

    /** The waves of full strain, and then any that are so long that their amplitude is held. */
    static List<MoveGenerator> covering(Scene scene, Hydrodynamics fluid, double longWaveAmplitude) {
        Glide glide = new Glide();
        double holdBelow = HELD_BELOW / fluid.lambdaMax();
        List<MoveGenerator> bands = new ArrayList<>();
        bands.add(new FourierBand(scene, fluid, glide, holdBelow, shortest(fluid.wavelet()) / fluid.lambdaMax()));
        if (Wavevectors.lowestMode(scene.particles().box()) < holdBelow) {
            bands.add(new FourierBand(scene, fluid.withAmplitude(longWaveAmplitude), glide, 0, holdBelow));
        }
        return bands;
    }

    /** The kλmax beyond which waves are left out. Their mobility goes as the integral of G, which is M4 in all. */
    private static double shortest(MotherWavelet wavelet) {
        double x = 1000;
        for (double beyond = 0; beyond < DROPPED * wavelet.moment(4); x *= 0.99) {
            beyond += 0.01 * x * wavelet.tail(3, x);
        }
        return x;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean canMove(int bead) {
        return !scene.radii().isFixed(bead);
    }

    @Override
    public boolean variesInStrain() {
        return held;
    }

    @Override
    public double rate() {
        return rate;
    }

    @Override
    public Move draw() {
        wavenumber = wavevectors.draw();
        if (coupling != null && wavenumber > 0) {
            width = WaveWidths.draw(fluid, wavenumber, scene.random());
        }
        return wavenumber == 0 ? null : wave();
    }

    @Override
    public Move redraw() {
        wavevectors.redraw(wavenumber);
        return wave();
    }

    private Move wave() {
        double[] k = wavevectors.k;
        double ex;
        double ey;
        double ez;
        double length;
        do {
            scene.random().direction(direction);
            ex = k[1] * direction[2] - k[2] * direction[1];
            ey = k[2] * direction[0] - k[0] * direction[2];
            ez = k[0] * direction[1] - k[1] * direction[0];
            length = Math.sqrt(ex * ex + ey * ey + ez * ez);
        } while (length < 0.01 * wavenumber);
        double scale = amplitude() / length;
        double phase = scene.random().uniform();
        double[] positions = scene.particles().positions();
        int beads = positions.length / 3;
        crest[0] = scale * ex;
        crest[1] = scale * ey;
        crest[2] = scale * ez;
        lastPhase = phase;
        glide.setSolventMotion(this);
        glide.begin(beads);
        for (int bead = 0; bead < beads; bead++) {
            double radians =
                    k[0] * positions[3 * bead] + k[1] * positions[3 * bead + 1] + k[2] * positions[3 * bead + 2];
            double height = scale * cosineOfTurns(radians * (0.5 / Math.PI) + phase);
            glide.set(bead, bead, height * ex, height * ey, height * ez);
        }
        return coupling == null ? glide : glide.restrictedBy(coupling, width);
    }

    private double amplitude() {
        return strain / (Math.max(wavenumber, holdBelow) * Math.sqrt(weights.common()));
    }

    /** cos(2π·turns) to 1e-9, by Taylor's series for the sine within a quarter turn. */
    private static double cosineOfTurns(double turns) {
        double x = 2 * Math.PI * (0.25 - Math.abs(turns - Math.rint(turns)));
        double x2 = x * x;
        double series = 1.0 / 362880 + x2 * (-1.0 / 39916800 + x2 * (1.0 / 6227020800.0));
        return x * (1 + x2 * (-1.0 / 6 + x2 * (1.0 / 120 + x2 * (-1.0 / 5040 + x2 * series))));
    }

    @Override
    public double radius() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double centre(int axis) {
        return 0;
    }

    @Override
    public void velocityAt(int like, double x, double y, double z, double[] velocity) {
        double[] k = wavevectors.k;
        double height = cosineOfTurns((k[0] * x + k[1] * y + k[2] * z) * (0.5 / Math.PI) + lastPhase);
        if (coupling != null) {
            height *= coupling.takesPart(like, width) ? coupling.amplitude(like, width) : 0;
        }
        for (int axis = 0; axis < 3; axis++) {
            velocity[axis] = height * crest[axis];
        }
    }

    @Override
    public BeadWeights beadWeights() {
        return weights;
    }

    @Override
    public boolean isBrownian() {
        return true;
    }

    /** Waves of held amplitude strain less than all other moves, and are rejected less. */
    @Override
    public String family() {
        return held ? name : WaveletBand.FAMILY;
    }

    @Override
    public double weight() {
        return amplitude() * amplitude();
    }

    @Override
    public Scale scale() {
        return Scale.WAVENUMBER;
    }

    @Override
    public double lastSize() {
        return wavenumber;
    }
}
