package wmcd.internal.integrate;

import static wmcd.system.InputException.show;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import wmcd.fluid.Hydrodynamics;
import wmcd.internal.accuracy.StepAudit;
import wmcd.internal.mesh.MeshPlan;
import wmcd.internal.store.SectionWriter;
import wmcd.internal.store.Sections;
import wmcd.move.BrownianMoves;
import wmcd.move.MoveGenerator;
import wmcd.move.Scene;
import wmcd.system.InputException;

/**
 * Takes a simulation through one stage. With R the sum of all rates, its moves follow each other by the time 1/R, and
 * the steps between moves come at times of their own. So the trajectory does not depend on where it is stopped.
 */
public final class Integrator implements StepContext {
    private static final double MOST_MOVES = 0x1p62;

    /** Raise it whenever what the section "tuning" holds, or its meaning, changes. Older ones are then made anew. */
    private static final int TUNING_VERSION = 2;

    private final SimulationState state;
    private final boolean physical;
    private final Scene scene;
    private final List<MoveChannel> channels = new ArrayList<>();
    private final MoveCounts counts;
    private final MoveClock clock = new MoveClock();
    private final List<StepBetweenMoves> steps = new ArrayList<>();
    private StageSettings settings;
    private StepAudit audit;
    private Tuning tuning;
    private MoveLoop loop;

    /** Null where the far field is made by moves. */
    private final MeshPlan meshPlan;

    private final List<String> noMeshWarnings;

    /** Null while the solvent is at rest. */
    private FlowStep flow;

    /** Null while the temperature is constant. */
    private TemperatureStep heating;

    /** The kT for which the channels have their nominal rates. */
    private final double nominalTemperature;

    private double startTime;
    private double elapsed;

    /**
     * Refuses settings that cannot be run, and changes nothing.
     *
     * @param physical whether the simulation's clock runs, as it does not in an equilibration
     */
    public Integrator(SimulationState state, StageSettings given, boolean physical) {
        this.state = state;
        this.physical = physical;
        meshPlan = FarFieldStep.plan(state, given, physical, given.accuracy(), given.hasAccuracy());
        StageSettings asked = physical ? given : given.forEquilibrium();
        settings = state.fit(FarFieldStep.following(meshPlan, asked));
        noMeshWarnings = physical && meshPlan == null
                ? FarFieldStep.warningsOfNoMesh(state, given, given.accuracy())
                : List.of();
        FlowStep.requireFit(state, settings);
        nominalTemperature = settings.temperature();
        scene = state.sceneFor(settings, state.random);
        List<MoveGenerator> added = settings.moves().stream()
                .flatMap(source -> source.generators(scene).stream())
                .toList();
        settings = settings.resolved(added.stream().anyMatch(MoveGenerator::isBrownian), physical);
        List<MoveGenerator> generators = new ArrayList<>();
        if (settings.builtInMoves()) {
            boolean driven = physical && settings.isDriven() && !settings.isAdaptive();
            generators.addAll(driven ? BrownianMoves.forDriving(scene) : BrownianMoves.generators(scene));
        }
        generators.addAll(added);
        int audited = 0;
        double speed = state.speedOf(settings) / settings.sampler().freeProgress();
        for (MoveGenerator generator : generators) {
            channels.add(
                    generator.isBrownian()
                            ? new MoveChannel(generator, generator.rate() * speed, audited++)
                            : new MoveChannel(generator, generator.rate(), -1));
        }
        double firstRadius = settings.fluid().match(Hydrodynamics::smallestLambdaMin, fluid -> 1.0);
        counts = new MoveCounts(channels, new AcceptanceHistogram(firstRadius), new AcceptanceHistogram(1));
        requireMoves();
    }

    public void begin() {
        startAt(state.time);
        state.totalEnergy.requireFinite(settings.fields(), state.time);
        tune();
        startSteps();
    }

    /** Makes the moves and steps up to a time since the stage began. */
    public void advanceTo(double target) {
        if (!(target >= elapsed && target * clock.rate() < MOST_MOVES)) {
            throw new InputException("A stage that is at the time " + show(elapsed) + " and makes " + show(clock.rate())
                    + " moves per τ cannot advance to " + show(target) + ": choose a time that a computer can reach");
        }
        for (StepBetweenMoves step = firstDueBy(target); step != null; step = firstDueBy(target)) {
            moveTo(Math.max(elapsed, step.nextTime()));
            step.take();
        }
        moveTo(target);
    }

    @Override
    public SimulationState state() {
        return state;
    }

    @Override
    public StageSettings settings() {
        return settings;
    }

    @Override
    public boolean isPhysical() {
        return physical;
    }

    @Override
    public double startTime() {
        return startTime;
    }

    @Override
    public double elapsed() {
        return elapsed;
    }

    @Override
    public double moveRate() {
        return clock.rate();
    }

    public MoveCounts counts() {
        return counts;
    }

    public double clockError() {
        return clock.errorAt(elapsed);
    }

    /** The estimated relative error from the size of the moves and steps; NaN if none is known. */
    public double stepError() {
        double error = physical ? audit.error().value() : Double.NaN;
        for (StepBetweenMoves step : steps) {
            error = Math.hypot(error, step.error());
        }
        return error;
    }

    /** What should be known before waiting for a stage of this length. */
    public List<String> warningsOfCost(double duration) {
        return physical && tuning instanceof AdaptiveTuning adaptive
                ? StepErrorWarnings.ofCost(duration - elapsed, adaptive, audit.kinds(), settings)
                : List.of();
    }

    public boolean isBrownian() {
        return channels.stream().allMatch(channel -> channel.brownian);
    }

    public List<String> warnings() {
        List<String> warnings =
                new ArrayList<>(new MoveWarnings(settings, channels, physical, !Double.isNaN(stepError())).warnings());
        if (physical) {
            warnings.addAll(StepErrorWarnings.ofError(audit.error(), audit.kinds(), settings, state));
            warnings.addAll(new LinkStiffness(settings).warnings());
        }
        warnings.addAll(noMeshWarnings);
        steps.forEach(step -> warnings.addAll(step.warnings()));
        return warnings;
    }

    /** The settings, with every value that the engine chose. */
    public Map<String, Object> chosen() {
        Map<String, Object> chosen = new LinkedHashMap<>();
        chosen.put("temperature", settings.temperature());
        chosen.put("sampler", settings.sampler().name());
        double ceiling =
                tuning.sampler(settings).freeProgress() / settings.sampler().freeProgress();
        if (ceiling < 1) {
            chosen.put("acceptanceCeiling", ceiling);
        }
        chosen.put("recycle", settings.sampler().recycles());
        chosen.put("calibration", settings.calibration());
        chosen.put("fluid", settings.fluid().match(fluid -> "hydrodynamics", fluid -> "freeDraining"));
        chosen.put("A0", settings.fluid().amplitude() * typicalRelativeSize());
        if (physical && (settings.isAdaptive() || settings.hasAccuracy())) {
            chosen.put("accuracy", settings.accuracy());
        }
        chosen.put("radius", settings.fluid().radius());
        chosen.put("D0", state.beadDiffusivity(settings));
        chosen.putAll(settings.fluid().match(Integrator::describe, fluid -> Map.of()));
        chosen.put("movesPerTau", clock.rate());
        steps.forEach(step -> step.describe(chosen));
        if (physical) {
            StageAudits.describe(audit.error(), audit.kinds(), chosen);
        }
        return chosen;
    }

    public void save(SectionWriter sections) throws IOException {
        sections.write("stage", 1, out -> {
            out.writeDouble(startTime);
            out.writeDouble(elapsed);
            out.writeDouble(clockError());
        });
        sections.write("counts", MoveCounts.VERSION, counts::save);
        sections.write("tuning", TUNING_VERSION, this::saveTuning);
        for (StepBetweenMoves step : steps) {
            sections.write("step " + step.name(), step.version(), step::save);
        }
    }

    /** Goes on with the saved tuning if it fits this stage's moves, and otherwise tunes them anew. */
    public void restore(Sections sections) throws IOException {
        sections.read("stage", 1, (in, version) -> {
            startAt(in.readDouble());
            elapsed = in.readDouble();
            clock.resume(elapsed, in.readDouble());
        });
        if (heating != null) {
            // The saved rates are those of the saved temperature.
            sections.read("step " + heating.name(), heating.version(), heating::restore);
        }
        sections.read("counts", MoveCounts.VERSION, counts::restore);
        sections.readIfCurrent("tuning", TUNING_VERSION, (in, version) -> restoreTuning(in));
        if (loop == null) {
            tune();
        }
        startSteps();
        for (StepBetweenMoves step : steps) {
            if (sections.has("step " + step.name())) {
                sections.read("step " + step.name(), step.version(), step::restore);
            }
        }
    }

    /** Reads a stage in checkpoint format 1. Its times and counts are kept, and its tuning is made anew. */
    public void restoreFormat1(DataInput in) throws IOException {
        startAt(in.readDouble());
        elapsed = in.readDouble();
        in.readDouble();
        counts.restoreFormat1Channels(in);
        clock.restore(in, 1);
        in.readLong();
        counts.restoreHistograms(in);
        int windowBytes = SlidingWindow.suits(state.beadCount(), channels) ? Integer.BYTES * state.beadCount() : 0;
        int flowBytes = settings.flow().isAtRest() ? 0 : 3 * Long.BYTES;
        in.readFully(new byte[windowBytes + flowBytes]);
        tune();
        startSteps();
    }

    private void saveTuning(DataOutput out) throws IOException {
        out.writeLong(signature());
        audit.save(out);
        tuning.save(out);
        clock.save(out);
        loop.save(out);
    }

    private void restoreTuning(DataInput in) throws IOException {
        if (in.readLong() != signature()) {
            return;
        }
        audit.restore(in);
        tuning.restore(in);
        clock.restore(in, MoveChannel.totalRate(channels));
        startLoop();
        loop.restore(in);
    }

    /** Stands for the moves that were tuned: their names and rates. */
    private long signature() {
        long signature = Objects.hash(
                settings.sampler().name(),
                settings.isAdaptive(),
                settings.accuracy(),
                Arrays.hashCode(audit.kinds().table()));
        for (MoveChannel channel : channels) {
            signature = 31 * signature + Objects.hash(channel.name(), channel.generator.rate());
        }
        return signature;
    }

    private void requireMoves() {
        double rate = MoveChannel.totalRate(channels);
        if (rate == 0) {
            throw new InputException("There is no move to make: keep the built-in moves, or add one that fits this"
                    + " system and has a rate above 0");
        }
        if (!(rate < MOST_MOVES)) {
            throw new InputException("These settings ask for " + show(rate) + " moves per τ, which would never end:"
                    + " raise A0, or lower the rates");
        }
    }

    private void startAt(double time) {
        startTime = time;
        state.stageStart = time;
        settings = settings.beginningAt(time);
        if (settings.temperatureSchedule() != null) {
            heating = new TemperatureStep(this, settings.temperatureSchedule());
            steps.add(heating);
        }
        List<MoveChannel> brownian =
                channels.stream().filter(channel -> channel.brownian).toList();
        audit = StageAudits.create(state, settings, brownian, physical);
        tuning = settings.isAdaptive()
                ? new AdaptiveTuning(this, scene, clock, audit, settings.accuracy())
                : new FixedTuning(state, scene, channels, clock);
    }

    /** Sets kT and the rates of the channels. Once the stage is tuned, {@link #readRates} must follow a change. */
    void setTemperature(double temperature) {
        settings = settings.atTemperature(temperature);
        state.settings = settings;
        scene.setTemperature(temperature);
        for (MoveChannel channel : channels) {
            channel.warming = channel.brownian ? temperature / nominalTemperature : 1;
        }
    }

    void readRates() {
        loop.setTemperature(settings.temperature());
        loop.readRates();
        clock.changeRate(elapsed, MoveChannel.totalRate(channels));
    }

    /** Calibrates the rates again before the next move, unless they are kept right as the stage goes. */
    void recalibrate() {
        if (tuning instanceof FixedTuning fixed) {
            fixed.reviewAt(elapsed);
        }
    }

    /** The highest rate that the flow has had. */
    double peakFlowRate() {
        double now = settings.flow().rate() * Math.abs(settings.flow().factorAt(startTime + elapsed));
        return flow == null ? now : Math.max(now, flow.peakRate());
    }

    private void tune() {
        tuning.begin(settings, elapsed);
        startLoop();
    }

    /** The size of the fluid's moves over that at its own A0, as a mean that gives their number. */
    private double typicalRelativeSize() {
        double nominal = 0;
        double actual = 0;
        for (MoveChannel channel : channels) {
            if (channel.brownian) {
                nominal += channel.nominalRate() * channel.seedFraction();
                actual += channel.nominalRate() * channel.seedFraction() * channel.meanWeight();
            }
        }
        return actual > 0 ? Math.sqrt(nominal / actual) : 1;
    }

    private void startLoop() {
        state.settings = settings;
        loop = new MoveLoop(state, scene, settings, tuning.sampler(settings), counts, audit, this::timeAfter);
    }

    private void startSteps() {
        if (!settings.flow().isAtRest()) {
            flow = new FlowStep(this);
            steps.add(flow);
        }
        if (meshPlan != null) {
            steps.add(new FarFieldStep(this, meshPlan));
        }
        settings.steps().stream()
                .map(source -> source.create(this))
                .filter(Objects::nonNull)
                .forEach(steps::add);
    }

    private StepBetweenMoves firstDueBy(double time) {
        StepBetweenMoves first = null;
        for (int k = 0; k < steps.size(); k++) {
            StepBetweenMoves step = steps.get(k);
            if (step.nextTime() <= time && (first == null || step.nextTime() < first.nextTime())) {
                first = step;
            }
        }
        return first;
    }

    private void moveTo(double target) {
        while (target > tuning.nextReview()) {
            runLoopTo(tuning.nextReview());
            tuning.review(settings, elapsed, loop.moves());
            loop.readRates();
        }
        runLoopTo(target);
    }

    private void runLoopTo(double target) {
        long due = clock.movesBy(target);
        try {
            loop.runTo(due);
        } finally {
            elapsed = loop.moves() == due ? target : Math.max(elapsed, clock.timeAfter(loop.moves()));
            state.time = physical ? startTime + elapsed : startTime;
        }
    }

    /** The simulation's time, which stands still in an equilibration. */
    private double timeAfter(long moves) {
        return physical ? startTime + clock.timeAfter(moves) : startTime;
    }

    private static Map<String, Object> describe(Hydrodynamics fluid) {
        Map<String, Object> chosen = new LinkedHashMap<>();
        chosen.put("wavelet", fluid.wavelet().name());
        chosen.put("boost", fluid.boost());
        chosen.put("lambdaMin", fluid.lambdaMin());
        chosen.put("lambdaMax", fluid.lambdaMax());
        chosen.put("fourier", fluid.fourier());
        chosen.put("centres", fluid.uniformCentres() ? "uniform" : "nearBeads");
        chosen.put("tensor", fluid.rotnePrager() ? "rotnePrager" : "oseen");
        return chosen;
    }
}
