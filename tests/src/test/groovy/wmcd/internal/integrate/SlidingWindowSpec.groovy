package wmcd.internal.integrate

import static wmcd.Driven.bytesOf
import static wmcd.sampler.Samplers.barker

import spock.lang.Specification
import wmcd.Dynamics
import wmcd.Simulation
import wmcd.build.Chains
import wmcd.energy.Fene
import wmcd.energy.LennardJones
import wmcd.fluid.FarField
import wmcd.fluid.FreeDraining
import wmcd.fluid.Hydrodynamics
import wmcd.internal.neighbour.MortonOrder
import wmcd.reference.Case
import wmcd.reference.ChainMeasures
import wmcd.reference.PaperMobility
import wmcd.system.Box
import wmcd.system.Configuration
import wmcd.system.Snapshot

class SlidingWindowSpec extends Specification {
    static final Dynamics FREE = Dynamics.standard().withSampler(barker())
            .withFluid(FreeDraining.standard().withAmplitude(0.5))

    def 'every bead diffuses at D0, wherever it is on the tour'() {
        given:
        def beads = SlidingWindow.FEWEST_BEADS + 77
        def built = Chains.of(beads, 1, Box.cube(30), null, null, 1)
        def simulation = new Simulation(built.start(), built.forces(), FREE, 1)
        def tour = MortonOrder.of(simulation.state()).toList()
        def stage = simulation.stage(FREE)
        def squares = new double[beads]

        when:
        50.times {
            def before = Configuration.copyOf(simulation.state())
            stage.advanceTo(stage.elapsed() + 1)
            beads.times { squares[it] += (simulation.state().position(it) - before.position(it)).norm2() }
        }

        then: 'a squared step over 1 τ scatters by less than its mean'
        tour.collate(151).every { part ->
            def ratio = part.sum { squares[it] } / (part.size() * 50 * 6 * PaperMobility.D0)
            Math.abs(ratio - 1) < 4 / Math.sqrt(part.size() * 50)
        }
    }

    def 'the centres of long free-draining chains diffuse at D0 over their length, at a lag of #lag'() {
        given:
        def built = Chains.of(64, 64, Box.cube(40), Fene.PAPER, null, 1)
        def simulation = new Simulation(built.start(), built.forces(), FREE, 1)
        def stage = simulation.stage(FREE)

        when: 'internal forces cancel, unless the parts of a chain are moved in an order that matters'
        def measures = new ChainMeasures(64, 400, {
            stage.advanceTo(stage.elapsed() + lag)
            Configuration.coordinatesOf(simulation.state())
        })

        then:
        measures.centre.agrees(lag / ChainMeasures.LAG / 64, 0.035, stage.report().clockError())

        where:
        lag << [0.02, 0.5]
    }

    def 'so do those of short chains with no A0, whose ends have a window of their own'() {
        given:
        def dynamics = Dynamics.standard().withFluid(FreeDraining.standard())
        def built = Chains.of(512, 8, Box.cube(40), Fene.PAPER, null, 1)
        def simulation = new Simulation(built.start(), built.forces(), dynamics, 1)
        def stage = simulation.stage(dynamics)

        when:
        def measures = new ChainMeasures(8, 100, {
            stage.advanceTo(stage.elapsed() + 0.5)
            Configuration.coordinatesOf(simulation.state())
        })

        then:
        stage.report().chosen().audit.size() == 2
        measures.centre.agrees(0.5 / ChainMeasures.LAG / 8, 0.025, stage.report().clockError())
    }

    def 'a tour holds each bead once, keeps short chains whole, and goes from each to one nearby'() {
        given:
        def system = Chains.of(800, 5, Box.periodic(20, 30, 40), Fene.PAPER, LennardJones.PAPER, 1).start()

        when:
        def tour = MortonOrder.of(system).toList()
        def leaders = tour.collate(5)*.first()
        def hops = leaders.collate(2, 1, false).collect { from, to ->
            system.box().nearestImage(system.position(to) - system.position(from)).norm()
        }

        then: 'chains are 3 apart, and two at random 15'
        tour.toSorted() == (0..<4000).toList()
        tour == leaders.collectMany { it..it + 4 }
        hops.average() < 5
    }

    def 'a large run is the same however it is stopped, and after it is saved and restored'() {
        given:
        def dynamics = Case.dynamics(barker(), 0.7).withCalibration(0)
        def (whole, broken, restored) = (1..3).collect { new Case(400, 10, 0.3).simulation(dynamics, 1) }

        when:
        whole.stage(dynamics).advanceTo(6)
        def stage = broken.stage(dynamics)
        [0.001, 0.7, 4.321].each { stage.advanceTo(it) }
        restored.restore(new DataInputStream(new ByteArrayInputStream(bytesOf(broken))), dynamics).advanceTo(6)

        then:
        Configuration.coordinatesOf(restored.state()) == Configuration.coordinatesOf(whole.state())
    }

    def 'beside a mesh the tour is laid anew as the beads diffuse, wherever the run is stopped'() {
        given:
        def dynamics = Dynamics.standard().withAccuracy(0.03)
                .withFluid(Hydrodynamics.standard().withFarField(FarField.MESH))
        def (whole, restored) = (1..2).collect { new Case(800, 5, 0.1).simulation(dynamics, 1) }
        def stage = whole.stage(dynamics)
        def loop = stage.integrator.loop
        def firstTour = loop.window.order.clone()

        when: 'it is saved shortly before the new tour, and the copy is stopped more often'
        while (loop.moves() < loop.window.movesPerOrder - 40_000) {
            stage.advanceTo(stage.elapsed() + 1)
        }
        def keptTour = loop.window.order.clone()
        def copy = restored.restore(new DataInputStream(new ByteArrayInputStream(bytesOf(whole))), dynamics)
        double end = stage.elapsed() + 5
        (1..500).each { copy.advanceTo(end - 5 + it / 100) }
        stage.advanceTo(end)

        then:
        keptTour == firstTour
        meanHop(whole.state(), loop.window.order) < 0.9 * meanHop(whole.state(), firstTour)
        bytesOf(restored) == bytesOf(whole)
    }

    /** From the middle of each chain of five on a tour to that of the next. */
    private static double meanHop(Snapshot system, int[] tour) {
        (2..<system.beadCount() - 5).step(5).collect {
            system.box().nearestImage(system.position(tour[it + 5]) - system.position(tour[it])).norm()
        }.average()
    }
}
