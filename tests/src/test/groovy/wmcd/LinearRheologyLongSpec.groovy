package wmcd

import static wmcd.Driven.KT
import static wmcd.LinearRheologySpec.at

import spock.lang.Specification
import wmcd.build.Chains
import wmcd.energy.Fene
import wmcd.energy.LennardJones
import wmcd.fluid.Flow
import wmcd.fluid.Hydrodynamics
import wmcd.observe.Observables
import wmcd.reference.DenseBrownian
import wmcd.reference.Mean
import wmcd.statistics.Scalar
import wmcd.system.Box

/** Short FENE + WCA chains with hydrodynamics. It prints the figures that the manual gives. */
class LinearRheologyLongSpec extends Specification {
    static final Observables ALL = Observables.ofAll()
    static final double EVERY = 0.1
    static final double TIME = 300_000

    /** At each lag, the relative difference that four standard errors must be able to show. */
    static final Map<Double, Double> RESOLUTIONS = [0.2d: 0.02d, 1d: 0.06d, 4d: 0.15d, 16d: 0.35d]
    static final Set<Double> LAGS = RESOLUTIONS.keySet()

    static Driven chain(Flow flow, int beads = 4, double amplitude = 0.25) {
        def dynamics = Dynamics.standard().withFluid(Hydrodynamics.standard().withAmplitude(amplitude))
        def system = Chains.of(1, beads, Box.UNBOUNDED, Fene.PAPER, LennardJones.PAPER, 1)
        new Driven(system, dynamics.withFlow(flow)).run(200)
    }

    static boolean same(Scalar found, double value, double error, double resolution) {
        double tolerance = 4 * Math.hypot(found.error(), error)
        Math.abs(found.value() - value) < tolerance && tolerance < resolution * value
    }

    def 'G(t) is that of dense Brownian dynamics, and its transform is what an oscillatory shear gives'() {
        given: 'plain products of the three shear stresses'
        def dense = new DenseBrownian([0, 0, 0, 1, 0, 0, 1, 1, 0, 2, 1, 0] as double[], 0.02, 1, 1)
        dense.advance(200)
        double[][] past = new double[256][]
        def reference = LAGS.collectEntries { [it, new Mean()] }
        for (int sample = 0; sample < TIME / 0.2; sample++) {
            dense.advance(0.2)
            double[] now = dense.virial()
            past[sample % past.length] = now
            for (double lag in sample < past.length ? [] : LAGS) {
                double[] old = past[(sample - (int) Math.round(lag / 0.2)) % past.length]
                reference[lag].add((now[1] * old[1] + now[2] * old[2] + now[5] * old[5]) / (3 * KT))
            }
        }

        when: 'the lags reach five times the 22 τ in which the tail decays'
        def atRest = chain(Flow.NONE).measure(2 * TIME, EVERY, ALL.modulus(false, 120))
        def found = LAGS.collectEntries { [it, at(atRest.curve('modulus'), it, 'modulus')] }
        def (storage, loss) = ['storage', 'loss'].collect { at(atRest.curve('modulus_spectrum'), 0.1, it) }
        def shaken = chain(Flow.oscillatoryShear(0.5, 0.1)).measure(2 * TIME, 0.5, ALL.moduli(false))
        println "dense: $reference\nat rest: $found\n$storage $loss ${atRest.scalars()}\nsheared: ${shaken.scalars()}"

        then:
        LAGS.every { same(found[it], reference[it].value(), reference[it].error(), RESOLUTIONS[it]) }
        same(shaken.scalar('moduli_storage'), storage.value(), storage.error(), 0.25)
        same(shaken.scalar('moduli_loss'), loss.value(), loss.error(), 0.1)
        atRest.warnings().empty
    }

    def 'a dumbbell has the same viscosity at rest and in a weak shear'() {
        when:
        def atRest = chain(Flow.NONE, 2, 0.5).measure(TIME, EVERY, ALL.modulus(false, 40)).scalar('modulus_viscosity')
        def sheared = chain(Flow.shear(0.025), 2, 0.5).measure(6 * TIME, 0.5, ALL.viscosity(false)).scalar('viscosity')
        println "at rest: $atRest\nsheared: $sheared"

        then:
        same(sheared, atRest.value(), atRest.error(), 0.1)
    }
}
