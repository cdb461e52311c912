package wmcd.accuracy

import spock.lang.Shared
import spock.lang.Specification

/** The table of docs/accuracy.md: every model against its reference. -Deffort=1 gives a quicker and coarser one. */
class ModelAccuracyLongSpec extends Specification {
    static final double EFFORT = Double.parseDouble(System.getProperty('effort', '2'))

    /**
     * The DNA's reference is an extension near the contour length, which errs by a tenth of what the tension does. In
     * the dumbbell, the errors of narrow and wide moves of one size cancel.
     */
    static final List<String> OVERSTATED = ['DNA in extension', "paper's dumbbell"]

    @Shared
    Map<BigDecimal, List<Comparison.Deviation>> found = [:].withDefault { [] }

    def '#name is within an accuracy of #accuracy, and gets no warning'() {
        given:
        def model = Models.named(name)

        when:
        def run = new Comparison(model, model.dynamics().withAccuracy(accuracy), EFFORT, 1)
        println "$name at $accuracy: $run"
        found[accuracy].addAll(run.deviations)

        then: 'the test is one-sided, so three standard errors are as safe as four would be on both sides'
        run.deviations.every { Math.abs(it.error()) < accuracy + 3 * it.noise() }
        run.report.stepError() < 1.25 * accuracy
        run.report.warnings() == []

        where:
        [name, accuracy] << [Models.names(), [0.03, 0.01]].combinations()
    }

    def 'together, the errors at #accuracy are smaller than that, which no single model is precise enough to show'() {
        given:
        def errors = found[accuracy]
        double meanSquare = errors.sum { it.error()**2 - it.noise()**2 } / errors.size()
        println "At $accuracy: root mean square error ${Math.sqrt(Math.max(0, meanSquare))} of ${errors.size()}"

        expect:
        errors.size() >= 2 * Models.names().size() - 4
        meanSquare < (0.8 * accuracy)**2

        where:
        accuracy << [0.03, 0.01]
    }

    def '#name at too large an A0 is right or warns, and states its error within a factor of two'() {
        given:
        def model = Models.named(name)

        when:
        def run = new Comparison(model, model.atTooLargeAmplitude(), EFFORT / 2, 1)
        println "$name at a fixed A0: $run"

        then:
        run.isRightOrWarns()
        !run.understatesItsError()
        !run.overstatesItsError() || name in OVERSTATED

        where:
        name << Models.names()
    }
}
