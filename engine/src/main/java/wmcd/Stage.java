package wmcd;

import static wmcd.system.InputException.show;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import wmcd.fluid.Hydrodynamics;
import wmcd.move.BrownianMoves;
import wmcd.move.MoveGenerator;
import wmcd.move.Scene;
import wmcd.system.InputException;

/**
 * A stretch of a simulation under one {@link Dynamics}. With R the sum of all rates, its moves follow each other by the
 * time 1/R, so the trajectory does not depend on where it is stopped to be looked at.
 */
public final class Stage {
    private static final double MOST_MOVES = 0x1p62;

    /**
     * For a small system, calibrating fully costs far more than this many moves, whose own noise hides a rough clock.
     * So it starts with one, and calibrates fully only if the stage goes on.
     */
    private static final double ROUGH_MOVES = 20_000;

    private static final double ROUGHNESS = 4;
    private static final int MOST_BEADS_TO_START_ROUGHLY = 150;

    private final World world;
    private final boolean physical;
    private final Scene scene;
    private final List<Lane> lanes = new ArrayList<>();
    private final Clock clock = new Clock();
    private Dynamics dynamics;
    private MoveLoop loop;

    /** Null while the solvent is at rest. */
    private Advection advection;

    private double startTime;
    private double elapsed;
    private boolean ended;

    /** When a rough calibration is to be done again; infinite if there is none to do. */
    private double refineAt = Double.POSITIVE_INFINITY;

    /** @param physical whether the simulation's clock runs */
    Stage(World world, Dynamics settings, boolean physical) {
        this.world = world;
        this.physical = physical;
        dynamics = world.fit(settings);
        Advection.requireFit(world, dynamics);
        scene = new Scene(world.particles, world.random, dynamics.fluid(), dynamics.temperature());
        List<MoveGenerator> generators = new ArrayList<>();
        if (dynamics.builtInMoves()) {
            boolean driven = physical && dynamics.isDriven();
            generators.addAll(driven ? BrownianMoves.forDriving(scene) : BrownianMoves.generators(scene));
        }
        dynamics.moves().forEach(source -> generators.addAll(source.generators(scene)));
        double speed = world.speedOf(dynamics) / dynamics.sampler().freeProgress();
        for (MoveGenerator generator : generators) {
            lanes.add(new Lane(generator, generator.rate() * (generator.isBrownian() ? speed : 1)));
        }
    }

    /**
     * Makes the moves up to a time since the stage began, in τ. If a move throws an exception, the beads and the clock
     * are as they were before it.
     */
    public void advanceTo(double target) {
        if (ended) {
            throw new IllegalStateException("This stage has ended: the simulation has begun another");
        }
        if (!(target >= elapsed && target * clock.rate() < MOST_MOVES)) {
            throw new InputException("A stage that is at the time " + show(elapsed) + " and makes " + show(clock.rate())
                    + " moves per τ cannot advance to " + show(target) + ": choose a time that a computer can reach");
        }
        if (target > refineAt) {
            runTo(refineAt);
            refine();
        }
        runTo(target);
    }

    private void refine() {
        double error = new Calibration(world, dynamics, scene).calibrate(lanes);
        clock.setRate(elapsed, loop.moves(), Lane.totalRate(lanes), error);
        loop.readRates();
        refineAt = Double.POSITIVE_INFINITY;
    }

    private void runTo(double target) {
        long due = clock.movesBy(target);
        try {
            if (advection == null) {
                loop.runTo(due);
            } else {
                advection.runTo(loop, due);
            }
        } finally {
            elapsed = loop.moves() == due ? target : Math.max(elapsed, clock.timeAfter(loop.moves()));
            world.time = physical ? startTime + elapsed : startTime;
        }
    }

    /** The time since the stage began, in τ. */
    public double elapsed() {
        return elapsed;
    }

    /** The moves so far, and any reason to doubt them. */
    public StageReport report() {
        return new StageReport(
                lanes.stream().map(Lane::tally).toList(),
                loop.byLambda.bins(),
                loop.byWavenumber.bins(),
                clock.errorAt(elapsed),
                lanes.stream().allMatch(lane -> lane.generator.isBrownian()),
                warnings(),
                chosen());
    }

    boolean isPhysical() {
        return physical;
    }

    void requireMoves() {
        double rate = Lane.totalRate(lanes);
        if (rate == 0) {
            throw new InputException("There is no move to make: keep the built-in moves, or add one that fits this"
                    + " system and has a rate above 0");
        }
        if (!(rate < MOST_MOVES)) {
            throw new InputException("These settings ask for " + show(rate) + " moves per τ, which would never end:"
                    + " raise A0, or lower the rates");
        }
    }

    void begin() {
        startTime = world.time;
        dynamics = dynamics.beginningAt(startTime);
        world.totalEnergy.requireFinite(dynamics.fields(), world.time);
        double error = 0;
        if (dynamics.calibration() > 0) {
            Dynamics first = dynamics;
            if (startsRoughly()) {
                first = dynamics.withCalibration(ROUGHNESS * dynamics.calibration());
                refineAt = ROUGH_MOVES / Lane.totalRate(lanes);
            }
            error = new Calibration(world, first, scene).calibrate(lanes);
        }
        clock.setRate(0, 0, Lane.totalRate(lanes), error);
        start();
    }

    /** A flow's steps are tied to the count of moves, so its rates must not change. */
    private boolean startsRoughly() {
        return dynamics.calibration() == Dynamics.STANDARD_CALIBRATION
                && world.beadCount() <= MOST_BEADS_TO_START_ROUGHLY
                && dynamics.flow().isAtRest();
    }

    void end() {
        ended = true;
    }

    void save(DataOutput out) throws IOException {
        out.writeDouble(startTime);
        out.writeDouble(elapsed);
        out.writeDouble(refineAt);
        out.writeInt(lanes.size());
        for (Lane lane : lanes) {
            lane.save(out);
        }
        clock.save(out);
        loop.save(out);
        if (advection != null) {
            advection.save(out);
        }
    }

    void restore(DataInput in) throws IOException {
        startTime = in.readDouble();
        dynamics = dynamics.beginningAt(startTime);
        elapsed = in.readDouble();
        refineAt = in.readDouble();
        int saved = in.readInt();
        if (saved != lanes.size()) {
            throw new IOException("The saved stage has " + saved + " kinds of move, and this one " + lanes.size());
        }
        for (Lane lane : lanes) {
            lane.restore(in);
        }
        clock.restore(in, Lane.totalRate(lanes));
        start();
        loop.restore(in);
        if (advection != null) {
            advection.restore(in);
        }
    }

    /** The simulation's time, which stands still in an equilibration. */
    private double timeAfter(long moves) {
        return physical ? startTime + clock.timeAfter(moves) : startTime;
    }

    private void start() {
        world.dynamics = dynamics;
        loop = new MoveLoop(world, scene, dynamics, lanes, this::timeAfter);
        advection = dynamics.flow().isAtRest() ? null : new Advection(world, dynamics, clock.rate(), startTime);
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>(new Doubts(dynamics, lanes, physical).warnings());
        if (physical) {
            warnings.addAll(new DrivingDoubts(world, dynamics, lanes, advection).warnings());
        }
        return warnings;
    }

    private Map<String, Object> chosen() {
        Map<String, Object> chosen = new LinkedHashMap<>();
        chosen.put("temperature", dynamics.temperature());
        chosen.put("sampler", dynamics.sampler().name());
        chosen.put("recycle", dynamics.sampler().recycles());
        chosen.put("calibration", dynamics.calibration());
        chosen.put("fluid", dynamics.fluid() instanceof Hydrodynamics ? "hydrodynamics" : "freeDraining");
        chosen.put("A0", dynamics.fluid().amplitude());
        chosen.put("radius", dynamics.fluid().radius());
        chosen.put("D0", world.beadDiffusivity(dynamics));
        if (dynamics.fluid() instanceof Hydrodynamics fluid) {
            chosen.put("wavelet", fluid.wavelet().name());
            chosen.put("boost", fluid.boost());
            chosen.put("lambdaMin", fluid.lambdaMin());
            chosen.put("lambdaMax", fluid.lambdaMax());
            chosen.put("fourier", fluid.fourier());
            chosen.put("centres", fluid.uniformCentres() ? "uniform" : "nearBeads");
            chosen.put("tensor", fluid.rotnePrager() ? "rotnePrager" : "oseen");
        }
        chosen.put("movesPerTau", clock.rate());
        if (advection != null) {
            chosen.put("flowRate", dynamics.flow().rate());
            chosen.put("flowStep", advection.stepTime());
            chosen.put("flowCentre", advection.centre().name().toLowerCase(Locale.ROOT));
        }
        return chosen;
    }
}
