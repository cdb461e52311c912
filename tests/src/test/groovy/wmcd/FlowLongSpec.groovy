package wmcd

import static wmcd.Driven.KT
import static wmcd.Driven.agrees
import static wmcd.Driven.draining
import static wmcd.DumbbellRheologySpec.RELAXATION
import static wmcd.DumbbellRheologySpec.SPRING
import static wmcd.DumbbellRheologySpec.hookean

import spock.lang.Specification
import wmcd.build.Chains
import wmcd.energy.ConstantForce
import wmcd.energy.Fene
import wmcd.energy.LennardJones
import wmcd.fluid.Flow
import wmcd.fluid.Hydrodynamics
import wmcd.observe.Observable
import wmcd.observe.Observables
import wmcd.observe.Puppet
import wmcd.reference.Case
import wmcd.reference.DenseBrownian
import wmcd.reference.Mean
import wmcd.reference.PaperMobility
import wmcd.statistics.Results
import wmcd.system.Box
import wmcd.system.Vec

/** Flow and forces, to a percent or so. It prints the figures that the manual gives. */
class FlowLongSpec extends Specification {
    static final Observables ALL = Observables.ofAll()
    static final Observable[] RHEOLOGY = [ALL.viscosity(true), ALL.normalStress(true), ALL.gyration()]
    static final List<String> COMPARED = ['viscosity', 'normalStress_1', 'gyration_xx', 'gyration_yy', 'gyration_xy']
    static final double RATE = 0.1

    static Results sheared(Box box, double amplitude, double time) {
        def chain = Chains.of(1, 4, box, Fene.PAPER, LennardJones.PAPER, 1)
        def dynamics = Case.FIXED.withFluid(Hydrodynamics.standard().withAmplitude(amplitude))
        def driven = new Driven(chain, dynamics.withFlow(Flow.shear(RATE))).run(200)
        def results = driven.measure(time, 0.5, RHEOLOGY)
        println "$box, A0 = $amplitude: ${results.scalars()}"
        // At A0 = 0.5 the viscosity is 3% too high, which may be warned of.
        assert driven.warnings.every { amplitude == 0.5 && it.contains('too large for the flow') }
        results
    }

    def 'a short chain in shear agrees with dense Brownian dynamics within 3% at A0 = 0.25'() {
        given:
        def dense = new DenseBrownian([0, 0, 0, 1, 0, 0, 1, 1, 0, 2, 1, 0] as double[], 0.02, 1, 1)
        dense.setFlow(Flow.shear(RATE).gradient())
        dense.advance(200)
        def reference = COMPARED.collectEntries { [it, new Mean()] }
        def puppet = new Puppet(Puppet.chains(1, 4), Box.UNBOUNDED, 1)
        def gyration = ALL.gyration()
        3_000_000.times {
            dense.advance(0.5)
            double[] virial = dense.virial()
            System.arraycopy(dense.positions(), 0, puppet.coordinates, 0, 12)
            double[] shape = gyration.read(puppet)
            reference.viscosity.add(-virial[1] / RATE)
            reference.normalStress_1.add(virial[4] - virial[0])
            reference.gyration_xx.add(shape[0])
            reference.gyration_yy.add(shape[1])
            reference.gyration_xy.add(shape[3])
        }

        when:
        def unbounded = sheared(Box.UNBOUNDED, 0.25, 1e6)
        println "Dense: $reference"

        then:
        reference.every { name, mean ->
            def found = unbounded.scalar(name)
            Math.abs(found.value() / mean.value() - 1) < 0.03
                    && Math.hypot(found.error(), mean.error()) / mean.value() < 0.012
        }
    }

    def 'a short chain in a large sheared box behaves as in unbounded fluid'() {
        when:
        def unbounded = sheared(Box.UNBOUNDED, 0.5, 1.5e6)
        def boxed = sheared(Box.cube(30), 0.5, 5e5)

        then:
        COMPARED.every { name ->
            def open = unbounded.scalar(name)
            agrees(boxed.scalar(name), open.value(), 0.07, open.error() / open.value())
        }
    }

    def 'the stress of a sheared solution is the same just before the images wrap, just after, and half-way'() {
        given:
        def solution = Chains.of(20, 4, Box.cube(5.5), Fene.PAPER, LennardJones.PAPER, 1)
        def driven = new Driven(solution, Case.FIXED.withFlow(Flow.shear(RATE))).run(100)
        def phases = [before: 0.45, after: -0.45, between: 0]
        def means = phases.collectEntries { name, phase -> [name, [new Mean(), new Mean()]] }
        def stress = ALL.stress(false)

        when:
        100_000.times {
            def state = driven.run(0.2).state
            def name = phases.find { Math.abs(state.box().slide() / 5.5 - it.value) < 0.05 }?.key
            if (name) {
                means[name][0].add(stress.read(state)[3])
                means[name][1].add(state.energy())
            }
        }
        println means

        then:
        ['after', 'between'].every { name ->
            [means[name], means.before, [0.1, 0.005]].transpose().every { one, other, resolution ->
                one.agrees(other.value(), resolution, other.error() / other.value())
            }
        }
    }

    def 'Hookean dumbbells in steady shear have the exact viscosity and first normal stress as A0 → 0'() {
        given:
        def driven = new Driven(hookean(250), draining(0.2).withFlow(Flow.shear(0.4))).run(15 * RELAXATION)
        double clock = driven.stage.report().clockError()

        when:
        def found = driven.measure(4000, 1, ALL.viscosity(false), ALL.normalStress(false))
        println found.scalars()

        then:
        agrees(found.scalar('viscosity'), KT * RELAXATION, 0.035, clock)
        agrees(found.scalar('normalStress_1'), 2 * KT * (0.4 * RELAXATION)**2, 0.035, 2 * clock)
    }

    def 'a Hookean dumbbell has the exact viscosity in #name extension, and the span of a Gaussian'() {
        given:
        def driven = new Driven(hookean(150), draining(0.25).withFlow(flow)).run(15 * RELAXATION)
        double clock = driven.stage.report().clockError()

        when:
        def found = driven.measure(3000, 1, ALL.viscosity(false), ALL.extension(new Vec(2, 0, 0), false))
        println found.scalars()

        then:
        agrees(found.scalar('viscosity'), KT * RELAXATION * ratio, 0.08, 2 * clock)
        agrees(found.scalar('extension'), Math.sqrt(2 / Math.PI * KT / SPRING / (1 - 2 * 0.25)), 0.03, clock)

        where:
        name       | flow                                      | ratio
        'uniaxial' | Flow.uniaxialExtension(0.25 / RELAXATION) | 3 / ((1 - 2 * 0.25) * (1 + 0.25))
        'planar'   | Flow.planarExtension(0.25 / RELAXATION)   | 4 / (1 - 4 * 0.25 * 0.25)
    }

    def 'a pulled bead in a box of side 4 has the periodic correction to 2%'() {
        given:
        def pull = new ConstantForce(Driven.ALL, new Vec(4, 0, 0))
        def driven = new Driven(Chains.of(1, 1, Box.cube(4), null, null, 1), Case.FIXED.withField(pull))

        when:
        def drift = driven.measure(1.5e6, 100, ALL.drift()).scalar('drift_x')
        println drift

        then:
        agrees(drift, Driven.D0 * 4 / KT * (1 - 2.837297 * PaperMobility.RADIUS / 4), 0.02)
    }
}
