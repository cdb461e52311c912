package wmcd.observe

import spock.lang.Specification
import wmcd.Driven
import wmcd.build.Chains
import wmcd.energy.ForceField
import wmcd.energy.Harmonic
import wmcd.fluid.Flow
import wmcd.system.Box
import wmcd.system.Configuration
import wmcd.system.Vec

class ResponseObservableSpec extends Specification {
    static final Observables ALL = Observables.ofAll()

    /** Two dumbbells with k = 2, each with the connector (1, 2, 3), at kT = 1.2. */
    static State dumbbells(Box box, Flow flow) {
        def start = new Configuration(Puppet.chains(2, 2), box, [0, 0, 0, 1, 2, 3, 9, 9, 9, 8, 7, 6] as double[])
        def forces = new ForceField(start.topology()).withBonds(new Harmonic(2, 0))
        new Driven(new Chains(start, forces), Driven.DRAINING.withCalibration(0).withFlow(flow)).state
    }

    static boolean near(double[] found, List expected) {
        found.length == expected.size() && [found.toList(), expected].transpose().every { a, b -> (a - b).abs() < 1e-9 }
    }

    def 'the stress is k·Q ⊗ Q − kT for each dumbbell, in #unit'() {
        given:
        def state = dumbbells(box, Flow.NONE)
        def measurement = ALL.stress(perMolecule).measurement(state, new Schedule(1, 9))

        expect:
        near(measurement.sample(state), [0.8, 6.8, 16.8, 4, 6, 12]*.multiply(share))
        near(ALL.normalStress(perMolecule).read(state), [-6, -10]*.multiply(share))
        measurement.columns() == ['xx', 'yy', 'zz', 'xy', 'xz', 'yz'].collect { 'stress_' + it }
        measurement.sample(state) && measurement.results(0, true).scalar('stress_xy').unit() == unit

        where:
        box           | perMolecule | share | unit
        Box.UNBOUNDED | false       | 1     | 'ε/molecule'
        Box.cube(10)  | false       | 0.002 | 'ε/length³'
        Box.cube(10)  | true        | 1     | 'ε/molecule'
    }

    def 'the viscosity in #name is the one that rheologists define'() {
        expect:
        near(ALL.viscosity(false).read(dumbbells(Box.UNBOUNDED, flow)), [viscosity])

        where:
        name                 | flow                                         | viscosity
        'shear'              | Flow.shear(-0.1)                             | 4 / -0.1
        'shear along z'      | Flow.ofGradient(0, 0, 0, 0, 0, 0, 0, 0.1, 0) | 12 / 0.1
        'uniaxial extension' | Flow.uniaxialExtension(0.1)                  | (0.8 - (6.8 + 16.8) / 2) / 0.1
        'planar extension'   | Flow.planarExtension(0.1)                    | (0.8 - 6.8) / 0.1
    }

    def 'a viscosity is a stress times a time, so it has the error of the clock, and needs Brownian moves'() {
        given:
        def state = dumbbells(Box.UNBOUNDED, Flow.shear(0.1))
        def viscosity = ALL.viscosity(false).measurement(state, new Schedule(1, 9))
        2.times { viscosity.sample(state) }

        expect:
        Math.abs(viscosity.results(0.01, true).scalar('viscosity').error() - 0.4) < 1e-9
        viscosity.results(0, true).warnings().empty
        viscosity.results(0, false).warnings().first().contains('not Brownian')
    }

    def 'a hairpin has its exact gyration tensor, span and end-to-end extension'() {
        given:
        def hairpin = new Puppet(Puppet.chains(1, 3), Box.cube(3), 1)
        [[1, 0, 0], [4, 3, 0], [-2, 0, 3]].eachWithIndex { xyz, bead -> new Vec(*xyz).store(hairpin.coordinates, bead) }

        expect:
        near(ALL.gyration().read(hairpin), [6, 2, 2, 3, -3, -1])
        near(ALL.extension(new Vec(5, 0, 0), false).read(hairpin), [6])
        near(ALL.extension(new Vec(5, 0, 0), true).read(hairpin), [-3])
    }

    def "the drift of a selection is its molecules' mean velocity, with the clock's error"() {
        given:
        def beads = new Puppet(Puppet.chains(3, 1), Box.cube(3), 1)
        def drift = Observables.of(Molecules.all().withIndices([1, 2])).named('v').drift()

        when:
        def found = beads.measure(drift, 0.5, 20) {
            3.times { beads.coordinates[3 * it + 1] += it + 1 }
        }.results(0.01, true)

        then:
        near(found.scalars()*.value() as double[], [0, 5, 0])
        Math.abs(found.scalar('v_y').error() - 0.05) < 1e-9
    }
}
