package wmcd;

import static wmcd.system.InputException.requireNonNegative;
import static wmcd.system.InputException.requirePositive;

import java.util.List;
import java.util.stream.Stream;
import wmcd.energy.Field;
import wmcd.fluid.Flow;
import wmcd.fluid.Fluid;
import wmcd.fluid.Hydrodynamics;
import wmcd.move.MoveSource;
import wmcd.sampler.Sampler;
import wmcd.sampler.Samplers;

/** How beads move during a stage. Immutable: each {@code with} gives a copy. */
public final class Dynamics {
    /** The relative standard error that calibration aims to leave in the clock. */
    public static final double STANDARD_CALIBRATION = 0.003;

    private double temperature = 1.2;
    private Fluid fluid = Hydrodynamics.standard();
    private Sampler sampler = Samplers.smart();
    private double calibration = STANDARD_CALIBRATION;
    private boolean builtInMoves = true;
    private List<MoveSource> moves = List.of();
    private List<Field> fields = List.of();
    private Flow flow = Flow.NONE;

    private Dynamics() {}

    /** The paper's temperature and fluid, with A0 = 0.5 and the calibrated {@code smart} sampler. */
    public static Dynamics standard() {
        return new Dynamics();
    }

    public Dynamics withTemperature(double value) {
        Dynamics copy = copy();
        copy.temperature = requirePositive("The temperature", value);
        return copy;
    }

    public Dynamics withFluid(Fluid value) {
        Dynamics copy = copy();
        copy.fluid = value;
        return copy;
    }

    public Dynamics withSampler(Sampler value) {
        Dynamics copy = copy();
        copy.sampler = value;
        return copy;
    }

    /** Sets the relative standard error that calibration aims for; 0 turns it off. */
    public Dynamics withCalibration(double aim) {
        Dynamics copy = copy();
        copy.calibration = requireNonNegative("The precision of calibration", aim);
        return copy;
    }

    /** Whether the fluid's own moves are made. Without them, only those added by {@link #withMove} are. */
    public Dynamics withBuiltInMoves(boolean value) {
        Dynamics copy = copy();
        copy.builtInMoves = value;
        return copy;
    }

    /** Adds a kind of move. */
    public Dynamics withMove(MoveSource source) {
        Dynamics copy = copy();
        copy.moves = Stream.concat(moves.stream(), Stream.of(source)).toList();
        return copy;
    }

    /** Adds an external potential. */
    public Dynamics withField(Field field) {
        Dynamics copy = copy();
        copy.fields = Stream.concat(fields.stream(), Stream.of(field)).toList();
        return copy;
    }

    /** Adds an external potential whose time counts from the start of the stage, not of the simulation. */
    public Dynamics withStageField(Field field) {
        return withField(new StageField(field, 0));
    }

    /** Imposes a flow on the solvent. Equilibration and calibration leave it out. */
    public Dynamics withFlow(Flow value) {
        Dynamics copy = copy();
        copy.flow = value;
        return copy;
    }

    public double temperature() {
        return temperature;
    }

    public Fluid fluid() {
        return fluid;
    }

    public Sampler sampler() {
        return sampler;
    }

    /** The precision aimed for, or 0 if the rates are not calibrated. */
    public double calibration() {
        return sampler.calibrates() ? calibration : 0;
    }

    public boolean builtInMoves() {
        return builtInMoves;
    }

    public List<MoveSource> moves() {
        return moves;
    }

    public List<Field> fields() {
        return fields;
    }

    public Flow flow() {
        return flow;
    }

    /** Whether there is a flow, or a field that is more than a wall. */
    boolean isDriven() {
        return !flow.isAtRest() || !fields.stream().allMatch(Field::confines);
    }

    /** These settings for a stage that begins at a time. */
    Dynamics beginningAt(double time) {
        Dynamics copy = copy();
        copy.fields = fields.stream()
                .map(field -> field instanceof StageField own ? new StageField(own.field(), time) : field)
                .toList();
        return copy;
    }

    private Dynamics copy() {
        Dynamics copy = new Dynamics();
        copy.temperature = temperature;
        copy.fluid = fluid;
        copy.sampler = sampler;
        copy.calibration = calibration;
        copy.builtInMoves = builtInMoves;
        copy.moves = moves;
        copy.fields = fields;
        copy.flow = flow;
        return copy;
    }
}
