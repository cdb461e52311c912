package wmcd.accuracy

import spock.lang.Specification
import wmcd.Driven
import wmcd.Dynamics
import wmcd.Simulation
import wmcd.StageReport
import wmcd.build.Chains
import wmcd.energy.Fene
import wmcd.energy.LennardJones
import wmcd.fluid.Flow
import wmcd.fluid.FreeDraining
import wmcd.reference.Averages
import wmcd.reference.Case
import wmcd.sampler.Barker
import wmcd.sampler.Samplers
import wmcd.system.Box

/** The two things that let chosen moves be large: a ceiling on their acceptance, and rates that suit each mode. */
class EvenMobilitySpec extends Specification {
    static final Dynamics CHOSEN = Dynamics.standard()

    def 'under a ceiling a dumbbell has its exact length'() {
        given:
        def dynamics = Driven.draining(1.1).withSampler(new Barker(0.7)).withCalibration(0)
        def simulation = new Case(1, 2, 0).simulation(dynamics, 1)

        when:
        def averages = new Averages(simulation.state(), 0, 1, simulation.stage(dynamics), 2, 60_000)

        then: 'by quadrature'
        averages.endToEnd.agrees(0.98345, 0.003)
        averages.endToEnd2.agrees(0.97497, 0.006)
    }

    def 'a ceiling slows the rotation of a dumbbell more nearly as it does its centre'() {
        when:
        def (without, with) = [1, 0.75].collect { ceiling ->
            def dynamics = Driven.draining(0.6).withSampler(new Barker(ceiling))
            def stage = new Case(1, 2, 0).simulation(dynamics, 1).stage(dynamics)
            stage.advanceTo(100_000)
            def audit = stage.report().chosen().audit.first()
            audit.rotationMobility / audit.centreMobility - 1
        }

        then: 'each is known to about 0.002'
        without > 0.02
        with < without - 0.011
    }

    def 'the engine takes a ceiling where stiffness keeps the moves small: #what'() {
        given:
        def built = Chains.of(1, beads, Box.UNBOUNDED, Fene.PAPER, LennardJones.PAPER, 1)

        when:
        def chosen = new Simulation(built.start(), built.forces(), dynamics, 1).stage(dynamics).report().chosen()

        then:
        chosen.acceptanceCeiling?.round(2) == ceiling

        where:
        what                   | beads | dynamics                                  | ceiling
        'a chain'              | 10    | CHOSEN                                    | 0.84d
        'with larger moves'    | 10    | CHOSEN.withAccuracy(0.03)                 | 0.72d
        'and free-draining'    | 10    | CHOSEN.withFluid(FreeDraining.standard()) | 0.84d
        'not for a free bead'  | 1     | CHOSEN                                    | null
        'nor in a flow'        | 10    | CHOSEN.withFlow(Flow.shear(0.01))         | null
        'nor with smart'       | 10    | CHOSEN.withSampler(Samplers.smart())      | null
        'nor if A0 is given'   | 10    | Case.FAST                                 | null
    }

    def 'the centre, the orientation and the bonds of a long chain all have their mobility'() {
        when:
        def report = longChain(400, 1000)
        def audit = report.chosen().audit.first()

        then:
        Math.abs(audit.centreMobility - 1) < 0.02
        Math.abs(audit.rotationMobility - 1) < 0.03
        Math.abs(audit.bondMobility - 1) < 0.02
        report.warnings() == []
    }

    def 'its centre is not hurried before the rare, long waves that carry it have been seen to be accepted'() {
        expect:
        Math.abs(longChain(1000, 300).chosen().audit.first().centreMobility - 1) < 0.03
    }

    private static StageReport longChain(int beads, double time) {
        def dynamics = CHOSEN.withAccuracy(0.03)
        def simulation = new Case(1, beads, 0).simulation(dynamics, 1)
        simulation.equilibration(dynamics).advanceTo(20)
        def stage = simulation.stage(dynamics)
        stage.advanceTo(time)
        stage.report()
    }
}
