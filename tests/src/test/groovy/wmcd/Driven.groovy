package wmcd

import groovy.transform.CompileStatic
import java.util.function.DoubleUnaryOperator
import java.util.function.IntPredicate
import wmcd.build.Chains
import wmcd.energy.Fene
import wmcd.fluid.FreeDraining
import wmcd.observe.Measurement
import wmcd.observe.Observable
import wmcd.observe.Schedule
import wmcd.observe.State
import wmcd.reference.PaperMobility
import wmcd.statistics.Results
import wmcd.statistics.Scalar

/** A simulation that the specs of flow and forces take through stages, and the exact values that they share. */
@CompileStatic
class Driven {
    static final double KT = 1.2d
    static final double D0 = PaperMobility.D0
    static final Dynamics DRAINING = Dynamics.standard().withFluid(FreeDraining.standard().withAmplitude(0.5d))
    static final IntPredicate ALL = { int bead -> true } as IntPredicate

    final Simulation simulation
    Stage stage

    Driven(Chains system, Dynamics dynamics, long seed = 1) {
        simulation = new Simulation(system.start(), system.forces(), dynamics, seed)
        stage = simulation.stage(dynamics)
    }

    static Dynamics draining(double amplitude) {
        DRAINING.withFluid(DRAINING.fluid().withAmplitude(amplitude))
    }

    static IntPredicate only(int chosen) {
        return { int bead -> bead == chosen } as IntPredicate
    }

    /** Its checkpoint. */
    static byte[] bytesOf(Simulation simulation) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream()
        simulation.save(new DataOutputStream(bytes))
        bytes.toByteArray()
    }

    State getState() {
        simulation.state()
    }

    List<String> getWarnings() {
        stage.report().warnings()
    }

    Driven run(double time) {
        stage.advanceTo(stage.elapsed() + time)
        this
    }

    Driven change(Dynamics dynamics) {
        stage = simulation.stage(dynamics)
        this
    }

    Results measure(double time, double every, Observable... observables) {
        List<Measurement> measurements = observables.collect { it.measurement(state, new Schedule(every, time)) }
        double start = stage.elapsed()
        for (long sample = 0; sample * every <= time; sample++) {
            stage.advanceTo(start + sample * every)
            for (Measurement measurement : measurements) {
                measurement.sample(state)
            }
        }
        double clockError = stage.report().clockError()
        measurements.inject(Results.NONE) { Results all, Measurement one -> all + one.results(clockError, true) }
    }

    /** Within four standard errors, which are within a share of the value. The clock adds a relative error. */
    static boolean agrees(Scalar found, double expected, double resolution, double clockError = 0d) {
        double tolerance = 4 * Math.hypot(found.error(), clockError * expected)
        Math.abs(found.value() - expected) <= tolerance && tolerance <= resolution * Math.abs(expected)
    }

    /** The mean of a function over an interval, with a weight, by the midpoint rule. */
    static double mean(double from, double to, DoubleUnaryOperator weight, DoubleUnaryOperator value) {
        double sum = 0
        double weights = 0
        for (int k = 0; k < 500; k++) {
            double at = from + (k + 0.5d) * (to - from) / 500
            double own = weight.applyAsDouble(at)
            sum += own * value.applyAsDouble(at)
            weights += own
        }
        sum / weights
    }

    /**
     * The mean square length of a free-draining FENE dumbbell in uniaxial extension. The flow has a potential, so the
     * distribution is exp(−U/kT + r·κ·r/4D0), as Kramers found.
     */
    static double squareLengthInExtension(Fene spring, double rate) {
        double limit2 = spring.r0() * spring.r0()
        double sum = 0
        double weights = 0
        for (int i = 0; i < 1000; i++) {
            double r2 = limit2 * Math.pow((i + 0.5d) / 1000, 2d)
            double elastic = spring.k() * limit2 / (2 * KT) * Math.log(1 - r2 / limit2)
            for (int j = 0; j < 1000; j++) {
                double cosine = (j + 0.5d) / 1000
                double weight = r2 * Math.exp(elastic + rate * r2 * (1.5d * cosine * cosine - 0.5d) / (4 * D0))
                sum += weight * r2
                weights += weight
            }
        }
        sum / weights
    }
}
