package wmcd

import static wmcd.Driven.bytesOf
import static wmcd.sampler.Samplers.barker
import static wmcd.sampler.Samplers.metropolis
import static wmcd.sampler.Samplers.smart

import spock.lang.Specification
import wmcd.build.Chains
import wmcd.energy.Fene
import wmcd.energy.LennardJones
import wmcd.energy.Potential
import wmcd.reference.Case
import wmcd.reference.PrintTrajectory
import wmcd.system.Box
import wmcd.system.Configuration
import wmcd.system.InputException

class SimulationSpec extends Specification {
    static final Dynamics QUICK = Case.dynamics(barker(), 0.7).withCalibration(0.03)

    def 'the trajectory depends on the seed, and not on where it is stopped or what is read'() {
        given:
        def ends = { long seed, List stops ->
            def simulation = new Case(6, 10, 0.625).simulation(QUICK, seed)
            def stage = simulation.stage(QUICK)
            stops.each {
                stage.advanceTo(it)
                simulation.state().energy()
                stage.report()
            }
            positionsOf(simulation)
        }

        expect:
        ends(1, [10]) == ends(1, [0, 1e-4, 0.37, 3, 3, 9.999, 10])
        ends(1, [10]) != ends(2, [10])
    }

    def 'the interpreter alone gives the same bytes as compiled code'() {
        when:
        def java = ProcessHandle.current().info().command().get()
        def interpreted = [java, '-Xint', '-cp', System.getProperty('java.class.path'), PrintTrajectory.name].execute()

        then:
        (1..15).collect { PrintTrajectory.text() }.toSet() == [interpreted.text].toSet()
    }

    def '#system, saved during #begin with #sampler.name(), goes on to the same bytes'() {
        given:
        def dynamics = QUICK.withSampler(sampler)
        def unbroken = system.simulation(dynamics, 1)
        def stage = unbroken."$begin"(dynamics)
        stage.advanceTo(8.3)
        def resumed = system.simulation(dynamics, 2)

        when:
        def resumedStage = resumed.restore(new DataInputStream(new ByteArrayInputStream(bytesOf(unbroken))), dynamics)
        [stage, resumedStage]*.advanceTo(15)

        then:
        bytesOf(resumed) == bytesOf(unbroken)
        resumedStage.report() == stage.report()

        where:
        system                  | begin           | sampler
        new Case(20, 10, 1)     | 'stage'         | barker()
        new Case(1, 100, 0)     | 'equilibration' | smart()
        new Case(3, 10, 0.1)    | 'stage'         | metropolis(true)
    }

    def 'a stage that is saved at #stop, near the refining of its clock, goes on to the same bytes'() {
        given:
        def dynamics = Case.dynamics(barker(), 0.7)
        def (unbroken, stopped, resumed) = (1..3).collect { Case.SHORT_CHAIN.simulation(dynamics, 1) }

        when:
        unbroken.stage(dynamics).advanceTo(400)
        stopped.stage(dynamics).advanceTo(stop)
        resumed.restore(new DataInputStream(new ByteArrayInputStream(bytesOf(stopped))), dynamics).advanceTo(400)

        then:
        bytesOf(resumed) == bytesOf(unbroken)

        where:
        stop << [250, 350]
    }

    def 'time runs through stages, and stands still in equilibration'() {
        given:
        def simulation = Case.SHORT_CHAIN.simulation(QUICK, 1)

        when:
        simulation.equilibration(QUICK).advanceTo(7)
        def first = simulation.stage(QUICK)
        first.advanceTo(2)
        simulation.equilibration(QUICK).advanceTo(7)
        simulation.stage(QUICK.withTemperature(2)).advanceTo(3)

        then:
        simulation.state().time() == 5
        simulation.state().temperature() == 2

        when:
        first.advanceTo(3)

        then:
        thrown(IllegalStateException)
    }

    def 'counters pass 2 to the 32'() {
        given: 'a stage that is 50 moves short of it'
        def simulation = Case.SHORT_CHAIN.simulation(QUICK, 1)
        def stage = simulation.stage(QUICK)
        long almost = 2**32 - 50
        stage.integrator.loop.@moves = almost
        stage.integrator.channels[0].attempts[0] = almost
        stage.integrator.channels[0].accepted[0] = almost

        when:
        stage.advanceTo((almost + 1000.5) / stage.report().chosen().movesPerTau)
        def restored = simulation.restore(new DataInputStream(new ByteArrayInputStream(bytesOf(simulation))), QUICK)

        then:
        restored.integrator.loop.moves() == almost + 1000
        restored.report().attempts() - almost in 900L..1000L
        restored.report().moves()[0].accepted() > 2**32
    }

    def 'every wavelet and Fourier move is in one bin of acceptance, and wide wavelets are rejected more'() {
        given:
        def stage = new Case(1, 40, 0).simulation(QUICK, 1).stage(QUICK)

        when:
        stage.advanceTo(300)
        def report = stage.report()
        def acceptance = report.byLambda().collect { it.accepted() / it.attempts() }

        then:
        (report.byLambda() + report.byWavenumber()).sum { it.attempts() } == report.attempts()
        report.byLambda()[0].low() == 0.7d
        acceptance[0] > acceptance[4] + 0.03
    }

    def 'a potential that gives NaN is an error, and the beads are as they were before that move'() {
        given:
        def bond = [energy: { it > 1.3 ? Double.NaN : 0d }, derivative: { 0d }, range: { 9d }] as Potential
        def built = Chains.of(1, 2, Box.UNBOUNDED, Fene.PAPER, null, 1)
        def start = new Configuration(built.start().topology(), Box.UNBOUNDED, [0, 0, 0, 1, 0, 0] as double[])
        def simulation = new Simulation(start, built.forces().withBonds(bond), QUICK, 1)

        when:
        simulation.stage(QUICK.withCalibration(0)).advanceTo(1e5)

        then:
        def error = thrown(InputException)
        error.message.contains('not a number')
        simulation.state().energy() == 0
        simulation.state().time() < 1e5
    }

    def 'it refuses #fault'() {
        given:
        def built = Chains.of(1, 3, Box.UNBOUNDED, Fene.PAPER, LennardJones.PAPER, 1)
        def start = new Configuration(built.start().topology(), box, [0, 0, 0, 1, 0, 0, *last] as double[])

        when:
        new Simulation(start, built.forces(), dynamics, 1).check(dynamics)

        then:
        def error = thrown(InputException)
        error.message =~ words

        where:
        fault                   | box           | last      | dynamics                      | words
        'a bond past its limit' | Box.UNBOUNDED | [3, 0, 0] | QUICK                         | 'beads 1 and 2'
        'two beads on one spot' | Box.UNBOUNDED | [0, 0, 0] | QUICK                         | '0 and 2 .* one spot'
        'a box within reach'    | Box.cube(1.9) | [1, 1, 0] | QUICK                         | 'twice the pair cutoff'
        'no moves'              | Box.UNBOUNDED | [2, 0, 0] | QUICK.withBuiltInMoves(false) | 'no move'
        'endless moves'         | Box.UNBOUNDED | [2, 0, 0] | Case.dynamics(smart(), 1e-12) | 'never end'
    }

    private static positionsOf(Simulation simulation) {
        Configuration.coordinatesOf(simulation.state()).toList()
    }
}
