package wmcd.energy

import static wmcd.Driven.KT

import spock.lang.Specification
import wmcd.Driven
import wmcd.Dynamics
import wmcd.Simulation
import wmcd.build.Chains
import wmcd.observe.Observables
import wmcd.observe.State
import wmcd.system.Box
import wmcd.system.Configuration
import wmcd.system.InputException
import wmcd.system.Vec

class BendingSpec extends Specification {
    static final List<Double> EDGES = [0.6d, 1d, 1.4d]

    def 'the bends of chains that start limp come to the Boltzmann distribution of #name'() {
        given:
        def limp = Chains.of(40, 4, Box.UNBOUNDED, new Harmonic(60, 0.8), null, 1)
        def driven = new Driven(new Chains(limp.start(), limp.forces().withAngles(potential)),
                dynamics.withCalibration(0)).run(100)
        def below = Observables.averaged('below', '') { State state ->
            def bonds = (0..<159).collect { (state.position(it + 1) - state.position(it)).unit() }
            def bends = (0..<158).findAll { it % 4 < 2 }.collect { Math.acos(bonds[it].dot(bonds[it + 1])) }
            EDGES.collect { edge -> bends.count { it < edge } / 80 } as double[]
        }
        def weight = { double bend -> return Math.sin(bend) * Math.exp(-energy(bend) / KT) }
        def integral = { double upTo -> return upTo * Driven.mean(0, upTo, { 1d }, weight) }

        when:
        def found = driven.measure(600, 3, below)

        then:
        EDGES.indexed().every { k, edge ->
            Driven.agrees(found.scalar("below_$k"), integral(edge) / integral(Math.PI), k ? 0.06 : 0.25)
        }

        where:
        name            | potential                       | energy                     | dynamics
        'Kratky-Porod'  | new KratkyPorod(4)              | { return 4 * (1 - Math.cos(it)) } | Dynamics.standard()
        'a rest bend'   | TabulatedAngle.harmonic(8, 0.9) | { return 4 * (it - 0.9)**2 }      | Driven.DRAINING
    }

    def 'a table has the energy and the slope of its function, from straight to folded'() {
        given:
        def table = new TabulatedAngle({ 3 * (it - 1)**2 + Math.cos(5 * it) })

        expect:
        [0.001, 0.02, 0.5, 1, 2.2, 3, 3.14].every { double bend ->
            double slope = -table.derivative(Math.cos(bend)) * Math.sin(bend)
            assert Math.abs(table.energy(Math.cos(bend)) - 3 * (bend - 1)**2 - Math.cos(5 * bend)) < 1e-6
            assert Math.abs(slope - 6 * (bend - 1) + 5 * Math.sin(5 * bend)) < 1e-3
            true
        }
        [1, -1, 1 + 1e-15, -1 - 1e-15].every { Double.isFinite(table.energy(it) + table.derivative(it)) }
    }

    def 'a function that is not finite at some bend is refused, with that bend'() {
        when:
        new TabulatedAngle({ Math.sqrt(2 - it) })

        then:
        def refusal = thrown(InputException)
        refusal.message.contains('NaN at θ = 2')
    }

    def 'the stress of bonds, pairs and bends is the change of the energy with strain, in a box that has slid'() {
        given:
        def box = new Box(new Vec(5, 6, 7), 1.7)
        def chains = Chains.of(15, 6, box, Fene.PAPER, new LennardJones(1, 0.9, 1.8), 1)
        def forces = chains.forces().withAngles(TabulatedAngle.harmonic(7, 1))
        def start = new Driven(new Chains(chains.start(), forces), Driven.DRAINING.withCalibration(0)).run(20).state
        def energyAfter = { Closure<Vec> strain ->
            double[] coordinates = new double[270]
            90.times { strain(start.position(it)).store(coordinates, it) }
            def above = strain(new Vec(1.7, 6, 0))
            def sides = new Vec(strain(new Vec(5, 0, 0)).x(), above.y(), strain(new Vec(0, 0, 7)).z())
            def strained = new Configuration(start.topology(), new Box(sides, above.x()), coordinates)
            new Simulation(strained, forces, Driven.DRAINING, 1).state().energy()
        }
        def slope = { int axis, int by ->
            def unit = new Vec(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0)
            (energyAfter { it + unit * (1e-6d * it[by]) } - energyAfter { it - unit * (1e-6d * it[by]) }) / 2e-6
        }

        when:
        double[] stress = Observables.ofAll().stress(false).read(start)

        then:
        (0..2).collect { [stress[it] * 210, slope(it, it) - (90 - 15) * KT] }.every { a, b -> Math.abs(a - b) < 1e-3 }
        Math.abs(stress[3] * 210 - slope(0, 1)) < 1e-3
    }
}
