package wmcd

import static wmcd.Driven.D0
import static wmcd.Driven.DRAINING
import static wmcd.Driven.KT
import static wmcd.Driven.agrees

import spock.lang.Specification
import wmcd.build.Chains
import wmcd.energy.Fene
import wmcd.energy.Harmonic
import wmcd.fluid.Flow
import wmcd.observe.Observables
import wmcd.system.Box
import wmcd.system.Vec

/** Free-draining dumbbells, for which kinetic theory is exact. */
class DumbbellRheologySpec extends Specification {
    static final Observables ALL = Observables.ofAll()
    static final double SPRING = 7.2
    static final double RELAXATION = KT / (4 * SPRING * D0)
    static final double RATE = 0.4
    static final double WI = RATE * RELAXATION

    static Chains hookean(int count, Box box = Box.UNBOUNDED) {
        Chains.of(count, 2, box, new Harmonic(SPRING, 0), null, 1)
    }

    def 'Hookean dumbbells in steady shear have the exact viscosity, normal stresses and shape, #where'() {
        given:
        def driven = new Driven(hookean(500, box), DRAINING.withFlow(Flow.shear(RATE))).run(12 * RELAXATION)
        double clock = driven.stage.report().clockError()
        double perMolecule = box.periodic ? 500 / box.volume() : 1

        when:
        def found = driven.measure(300, 0.5, ALL.viscosity(false), ALL.normalStress(false), ALL.gyration())

        then:
        agrees(found.scalar('viscosity'), perMolecule * KT * RELAXATION, 0.05, clock)
        agrees(found.scalar('normalStress_1'), perMolecule * 2 * KT * WI * WI, 0.07, 2 * clock)
        Math.abs(found.scalar('normalStress_2').value()) < 4 * found.scalar('normalStress_2').error()
        agrees(found.scalar('gyration_xy'), WI * KT / SPRING / 4, 0.05, clock)
        agrees(found.scalar('gyration_zz'), KT / SPRING / 4, 0.04)
        found.scalar('viscosity').unit() == unit
        driven.warnings.empty

        where:
        where                | box                    | unit
        'in unbounded fluid' | Box.UNBOUNDED          | 'ε τ/molecule'
        'in a box'           | Box.periodic(9, 7, 11) | 'ε τ/length³'
    }

    def 'at start-up their stresses grow as the exact solution does, and after cessation they decay so'() {
        given:
        int count = 20_000
        def driven = new Driven(hookean(count), DRAINING.withFlow(Flow.shear(RATE)))
        def deviations = { double xy, double n1 ->
            // Connectors are Gaussian, so the stress that is expected gives its own scatter too.
            double[] stress = ALL.stress(false).read(driven.state)
            double xx = 1 + n1
            [(stress[3] / KT - xy) / Math.sqrt((xx + xy * xy) / count),
             ((stress[0] - stress[1]) / KT - n1) / Math.sqrt((2 * xx * xx + 2 - 4 * xy * xy) / count)]
        }
        def shearStress = { double s -> WI * (1 - Math.exp(-s)) }
        def normalStress = { double s -> 2 * WI * WI * (1 - Math.exp(-s) * (1 + s)) }

        when:
        def growing = (1..4).collectMany { step ->
            driven.run(RELAXATION / 2)
            deviations(shearStress(step / 2), normalStress(step / 2))
        }
        driven.change(DRAINING).run(RELAXATION)
        def decaying = deviations(shearStress(2) / Math.E, normalStress(2) / Math.E)

        then:
        (growing + decaying).every { Math.abs(it) < 4 }
        driven.state.velocityGradient().every { it == 0 }
    }

    def 'FENE dumbbells in steady extension at Wi = #wi have the mean square length that quadrature gives'() {
        given:
        def spring = new Fene(3.6, 3)
        double rate = wi * 4 * spring.k() * D0 / KT
        double exact = Driven.squareLengthInExtension(spring, rate)
        def driven = new Driven(Chains.of(200, 2, Box.UNBOUNDED, spring, null, 1),
                DRAINING.withFlow(Flow.uniaxialExtension(rate))).run(80)

        when:
        def found = driven.measure(500, 1, ALL.bond2())

        then:
        agrees(found.scalar('bond2'), exact, resolution, driven.stage.report().clockError())
        driven.warnings.empty

        where:
        wi  | resolution
        0.5 | 0.06
        1.5 | 0.02
    }

    def 'a Hookean dumbbell has the exact viscosity in #name extension, and the span of a Gaussian'() {
        given:
        def driven = new Driven(hookean(500), DRAINING.withFlow(flow)).run(20 * RELAXATION)
        double clock = driven.stage.report().clockError()

        when:
        def found = driven.measure(250, 0.5, ALL.viscosity(false), ALL.extension(new Vec(2, 0, 0), false))

        then:
        agrees(found.scalar('viscosity'), KT * RELAXATION * ratio, 0.08, 2 * clock)
        agrees(found.scalar('extension'), Math.sqrt(2 / Math.PI * KT / SPRING / (1 - 2 * 0.25)), 0.03, clock)

        where:
        name       | flow                                      | ratio
        'uniaxial' | Flow.uniaxialExtension(0.25 / RELAXATION) | 3 / ((1 - 2 * 0.25) * (1 + 0.25))
        'planar'   | Flow.planarExtension(0.25 / RELAXATION)   | 4 / (1 - 4 * 0.25 * 0.25)
    }
}
