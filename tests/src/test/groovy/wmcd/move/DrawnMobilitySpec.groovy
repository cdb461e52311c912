package wmcd.move

import static wmcd.reference.PaperMobility.RADIUS
import static wmcd.reference.PaperMobility.selfInBox

import spock.lang.Specification
import wmcd.fluid.Hydrodynamics
import wmcd.fluid.MotherWavelet
import wmcd.system.Box

class DrawnMobilitySpec extends Specification {
    static final Hydrodynamics GENTLE = Hydrodynamics.standard().withAmplitude(0.05)

    def 'the moments of the paper\'s wavelet, by quadrature, are the closed forms'() {
        given:
        def wavelet = MotherWavelet.tapered()
        def cube = (2 * Math.PI)**3

        expect:
        Math.abs(wavelet.moment(3) - 0.64948061) < 1e-7
        Math.abs(wavelet.moment(4) - cube / 105) < 1e-7
        Math.abs(wavelet.lambdaPerRadius() - 1 / (9 / 8 - Math.log(2))) < 1e-6
        Math.abs(wavelet.transform(0) + 2 * Math.PI / 45) < 1e-8
        Math.abs(wavelet.transform(3) - 4 * Math.PI * (15 * Math.sin(3) - Math.cos(3) - 8) / 729) < 1e-8
    }

    def 'in unbounded fluid at r = #r the mobility is the exact one with lambdaMax = #lambdaMax'() {
        when:
        def drawn = new DrawnMobility(GENTLE.withLambdaMax(lambdaMax), Box.UNBOUNDED, r, 200_000)

        then:
        drawn.self.every { it.agrees(1, 0.015) }
        drawn.along.agrees(along, 0.025)
        drawn.across.agrees(across, 0.035)

        where:
        r   | lambdaMax | along             | across
        0.5 | 2         | 0.75864           | 0.57759
        1   | 0.8       | 0.45247           | 0.23310
        1   | 20        | 0.45247           | 0.23310
        1.5 | 2         | RADIUS            | RADIUS / 2
        3   | 6         | 1.5 * RADIUS / 3  | 0.75 * RADIUS / 3
    }

    def 'a boost changes the rates of small wavelets, and not the mobility'() {
        when:
        def drawn = new DrawnMobility(GENTLE.withBoost(1.5), Box.UNBOUNDED, 0.5, 200_000)

        then:
        drawn.self.every { it.agrees(1, 0.015) }
        drawn.along.agrees(0.75864, 0.025)
    }

    def 'in a cube of side #side a bead is slowed by 2.837297 a/L, #how'() {
        expect:
        new DrawnMobility(fluid, Box.cube(side), 1, 250_000).self
                .every { it.agrees(1 - 2.837297 * RADIUS / side, 0.03) }

        where:
        side | how                        | fluid
        1.6  | 'in the smallest box'      | GENTLE
        5    | 'with lambdaMax at L/2'    | GENTLE.withLambdaMax(2.5)
        5    | 'with lambdaMax small'     | GENTLE.withLambdaMax(0.9)
        3    | 'with uniform centres'     | GENTLE.withUniformCentres(true)
        1000 | 'with modes past counting' | GENTLE
    }

    def 'in a rectangular box, self diffusion along each axis is the sum over k'() {
        given:
        def sides = [2.0d, 3.5d, 9.0d]
        def expected = selfInBox(*sides)

        when:
        def drawn = new DrawnMobility(GENTLE, Box.periodic(*sides), 1, 400_000)

        then:
        (0..2).every { drawn.self[it].agrees(expected[it], 0.02) }
        expected.max() > 1.3 * expected.min()
    }

    def 'with wavelets alone a bead keeps D0, and hydrodynamics ends at twice lambdaMax'() {
        when:
        def drawn = new DrawnMobility(GENTLE.withFourier(false).withLambdaMax(2), Box.UNBOUNDED, 4.01, 150_000)

        then:
        drawn.self.every { it.agrees(1, 0.015) }
        drawn.along.value() == 0
    }
}
