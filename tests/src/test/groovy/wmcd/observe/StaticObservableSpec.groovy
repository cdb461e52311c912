package wmcd.observe

import spock.lang.Specification
import wmcd.fluid.FreeDraining
import wmcd.system.Box
import wmcd.system.InputException
import wmcd.system.Topology
import wmcd.system.Vec

class StaticObservableSpec extends Specification {
    static final Observables ALL = Observables.ofAll()

    /** A chain of 3 along x, a unit square of type B, a star of 4, and a free bead. */
    static Puppet mixture() {
        def builder = Topology.builder()
        'AAABBBBAAAAC'.each { builder.addBead(it) }
        [[0, 1], [1, 2], [3, 4], [4, 5], [5, 6], [6, 3], [7, 8], [7, 9], [7, 10]].each { builder.addBond(*it, 'A') }
        def puppet = new Puppet(builder.build(), Box.UNBOUNDED, 1)
        [[0, 0, 0], [2, 0, 0], [4, 0, 0], [0, 0, 5], [1, 0, 5], [1, 1, 5], [0, 1, 5],
         [9, 9, 9], [10, 9, 9], [9, 10, 9], [9, 9, 10], [-5, 0, 0]].eachWithIndex { xyz, bead ->
            new Vec(*xyz).store(puppet.coordinates, bead)
        }
        puppet
    }

    static List<Double> deviations(column, List expected) {
        [column.values(), column.errors(), expected].transpose().collect { y, error, exact -> (y - exact) / error }
    }

    def 'a straight chain of 32 unit bonds, laid obliquely from #start in a box of side 10, has its exact size'() {
        given:
        def chain = new Puppet(Puppet.chains(1, 32), Box.cube(10), 1)
        32.times { (new Vec(*start) + new Vec(1, 2, -3).unit() * it).store(chain.coordinates, it) }
        double inverse = (1..31).sum { 2d * (32 - it) / it } / 32**2

        expect:
        Math.abs(ALL.rg2().read(chain)[0] - 85.25) < 1e-9
        Math.abs(ALL.re2().read(chain)[0] - 961) < 1e-8
        Math.abs(ALL.bond2().read(chain)[0] - 1) < 1e-9
        Math.abs(chain.measure(ALL.rh(), 1, 1) { }.results(0, true).scalar('rh').value() * inverse - 1) < 1e-9

        where:
        start << [[0, 0, 0], [9.9, 4.9, 0.1], [-5, 5, 10], [1e5, -3e4, 7]]
    }

    def 'a selection has its own name and value: #name'() {
        given:
        def observable = Observables.of(selection).rg2()

        expect:
        observable.name() == name
        Math.abs(observable.read(mixture())[0] - rg2) < 1e-12

        where:
        selection                                         | name           | rg2
        Molecules.all()                                   | 'rg2'          | (8d / 3d + 0.5d + 9d / 16d) / 3
        Molecules.all().withShape(Molecules.Shape.LINEAR) | 'rg2_linear'   | 8d / 3d
        Molecules.all().withShape(Molecules.Shape.RING)   | 'rg2_ring'     | 0.5d
        Molecules.all().withType('A').withBeads(4)        | 'rg2_A_n4'     | 9d / 16d
        Molecules.all().withIndices([1, 2])               | 'rg2_m1_2'     | (0.5d + 9d / 16d) / 2
    }

    def 'energy is per bead, and a free-draining molecule diffuses as one bead over their number'() {
        given:
        def state = mixture().tap { fluid = FreeDraining.standard() }

        expect:
        ALL.energy().read(state)[0] == 1
        Math.abs(ALL.kirkwood().read(state)[0] - 0.5 * (1d / 3d + 0.25 + 0.25 + 1) / 4) < 1e-15
    }

    def 'far from overlap, the Kirkwood diffusivity is D0 (1/N + a/Rh)'() {
        given:
        def chain = Observables.of(Molecules.all().withBeads(3))
        def state = mixture()
        double expected = 0.5 * (1d / 3d + state.fluid().radius() * chain.rh().read(state)[0])

        expect:
        Math.abs(chain.kirkwood().read(state)[0] - expected) < 1e-14
    }

    def 'what has no meaning says so before any sample: #message'() {
        when:
        observable().measurement(mixture(), new Schedule(1, 10))

        then:
        def error = thrown(InputException)
        error.message.contains(message)

        where:
        observable                                                     | message
        ({ ALL.re2() })                                                | 're2 has no meaning for molecule 1 (ring, 4'
        ({ ALL.rouse(0, 10) })                                         | "of: molecules(shape: 'linear')"
        ({ Observables.of(Molecules.all().withBeads(3)).rouse(3, 5) }) | 'only 2 Rouse modes'
        ({ Observables.of(Molecules.all().withType('C')).rg2() })      | 'no meaning for free beads'
        ({ Observables.of(Molecules.all().withType('D')).rg2() })      | 'the types are [A, B, C]'
        ({ Observables.of(Molecules.all().withBeads(7)).rg2() })       | 'The system has: branched, 4 beads; free'
        ({ Observables.of(Molecules.all().withIndices([4])).rg2() })   | 'numbered from 0 to 3'
        ({ Observables.of(Molecules.all().withBeads(3)).energy() })    | "whole system's"
        ({ ALL.rdf(3, 10) })                                           | 'no meaning in unbounded fluid'
        ({ ALL.diffusion(2.5) })                                       | 'must be a multiple of `every: 1`'
        ({ ALL.diffusion(6) })                                         | 'must fit at least twice'
        ({ ALL.msd(0.5) })                                             | 'is shorter than `every: 1`'
        ({ ALL.named('../x').rg2() })                                  | 'cannot name an observable'
    }

    def 'near pairs are those that a search of all pairs finds, in #box'() {
        given:
        def random = new Random(3)
        double[] points = (1..180).collect { 14 * random.nextDouble() - 7 }
        def expected = [0..<60, 0..<60].combinations().findAll { i, j ->
            j < i && box.nearestImage(Vec.at(points, i) - Vec.at(points, j)).norm() < reach
        }
        def found = []

        when:
        NearPairs.visit(points, box, reach) { i, j, separation, r -> found << [i, j] }

        then:
        found.size() == expected.size() && found.size() > 10
        found.toSet() == expected.toSet()

        where:
        box                            | reach
        Box.UNBOUNDED                  | 2.5d
        Box.cube(4)                    | 2d
        Box.periodic(4, 7, 12)         | 1.1d
        new Box(new Vec(7, 6, 5), 2.9) | 1.3d
    }

    def 'an ideal gas has g(r) = 1 and S(k) = 1, within the error bars'() {
        given:
        def gas = new Puppet(Puppet.chains(20, 1), Box.periodic(4, 5, 6), 4).tap { scatter() }

        when:
        def g = gas.measure(ALL.rdf(Double.NaN, 10), 1, 3000, gas.&scatter).results(0, true).curve('rdf')
        def s = gas.measure(ALL.structureFactor([], false), 1, 300, gas.&scatter).results(0, true).curves().first()

        then:
        g.column('r').values().last() == 1.9d
        deviations(g.column('g'), [1] * 10).every { Math.abs(it) < 4 }
        g.column('g').errors().last() < 0.01
        Math.abs(s.column('k').values().first() - 2 * Math.PI / 4) < 0.1
        deviations(s.column('S'), [1] * s.rows()).every { Math.abs(it) < 4 }
    }

    def 'an observable that has served in one box takes the wavevectors and the reach of the next'() {
        given:
        def (beads, factor, rdf) = [Puppet.chains(5, 1), ALL.structureFactor([0.1d], false), ALL.rdf(Double.NaN, 1)]

        expect:
        [4, 6].each { side ->
            def gas = new Puppet(beads, Box.cube(side), 1).tap { scatter() }
            def (k, r) = [factor, rdf].collect {
                gas.measure(it, 1, 2, gas.&scatter).results(0, true).curves()[0].columns()[0].values()[0]
            }
            assert Math.abs(k - 2 * Math.PI / side) < 1e-12 && r == side / 4
        }
    }

    def 'Gaussian chains have the form factor and the size of theory'() {
        given:
        def chains = new Puppet(Puppet.chains(5, 8), Box.cube(3), 5).tap { relaxBonds(0) }
        def wavenumbers = [0.3d, 1d, 3d]
        def exact = wavenumbers.collect { k ->
            [1..8, 1..8].combinations().sum { i, j -> Math.exp(-k * k * Math.abs(i - j) / 6) } / 8
        }
        def results = { observable -> chains.measure(observable, 1, 1000) { chains.relaxBonds(0) }.results(0, true) }

        when:
        def form = results(ALL.structureFactor(wavenumbers, true)).curve('structureFactor')
        def rg2 = results(ALL.rg2()).scalar('rg2')

        then:
        form.column('k').values() == wavenumbers
        deviations(form.column('S'), exact).every { Math.abs(it) < 4 }
        Math.abs(rg2.value() - 63 / 48) < 4 * rg2.error()
    }

    def 'a reading that cannot be averaged is refused, and leaves the average as it was: #message'() {
        given:
        def readings = ([[1, 2], [3, 4], bad] as double[][]).iterator()
        def state = mixture()
        def observable = Observables.averaged('x', '') { readings.next() }
        def measurement = state.measure(observable, 1, 1) { }

        when:
        measurement.sample(state)

        then:
        def error = thrown(InputException)
        error.message.contains(message)
        measurement.results(0, true).scalars().collect { [it.name(), it.value()] } == [['x_0', 2d], ['x_1', 3d]]

        where:
        bad                           | message
        [1, Double.NaN]               | 'NaN at index 1'
        [Double.NEGATIVE_INFINITY, 1] | '-Infinity at index 0'
        [1e200, 1]                    | 'cannot be averaged'
        [1]                           | 'gave 1 numbers, after 2'
        []                            | 'empty'
    }
}
