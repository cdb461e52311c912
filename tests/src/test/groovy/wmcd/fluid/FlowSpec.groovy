package wmcd.fluid

import spock.lang.Specification
import wmcd.system.InputException

class FlowSpec extends Specification {
    def '#name carries points as its closed form says, at the rate #rate'() {
        expect:
        [flow.deformation(2).toList(), map].transpose().every { found, exact ->
            Math.abs(found - exact) < 1e-12 * Math.max(1, Math.abs(exact))
        }
        Math.abs(flow.rate() - rate) < 1e-12
        flow.stretchesExponentially() == stretches

        where:
        name        | flow                                        | rate | stretches
        'rest'      | Flow.NONE                                   | 0    | false
        'shear'     | Flow.shear(-3)                              | 3    | false
        'uniaxial'  | Flow.uniaxialExtension(4)                   | 4    | true
        'planar'    | Flow.planarExtension(0.01)                  | 0.01 | true
        'rotation'  | Flow.ofGradient(0, 1, 0, -1, 0, 0, 0, 0, 0) | 1    | false
        'two rolls' | Flow.ofGradient(0, 4, 0, 1, 0, 0, 0, 0, 0)  | 4    | true

        map << [
            [1, 0, 0, 0, 1, 0, 0, 0, 1],
            [1, -6, 0, 0, 1, 0, 0, 0, 1],
            [Math.exp(8), 0, 0, 0, Math.exp(-4), 0, 0, 0, Math.exp(-4)],
            [Math.exp(0.02), 0, 0, 0, Math.exp(-0.02), 0, 0, 0, 1],
            [Math.cos(2), Math.sin(2), 0, -Math.sin(2), Math.cos(2), 0, 0, 0, 1],
            [Math.cosh(4), 2 * Math.sinh(4), 0, Math.sinh(4) / 2, Math.cosh(4), 0, 0, 0, 1],
        ]
    }

    def 'a vortex that is drawn out along its axis stretches exponentially, though it mostly turns'() {
        expect:
        Flow.ofGradient(-0.05, 1, 0, -1, -0.05, 0, 0, 0, 0.1).stretchesExponentially()
    }

    def 'a trace is refused, unless it is only rounding'() {
        when:
        Flow.ofGradient(0.1, 0, 0, 0, 0.2, 0, 0, 0, -0.3)

        then:
        noExceptionThrown()

        when:
        Flow.ofGradient(1e-12, 0, 0, 0, 0, 0, 0, 0, 0)

        then:
        def refusal = thrown(InputException)
        refusal.message.contains('incompressible')
    }
}
