package wmcd.move

import static wmcd.reference.PaperMobility.RADIUS
import static wmcd.reference.PaperMobility.selfInBox

import spock.lang.Specification
import wmcd.build.Chains
import wmcd.energy.Fene
import wmcd.energy.LennardJones
import wmcd.fluid.Hydrodynamics
import wmcd.fluid.Mobility
import wmcd.fluid.MotherWavelet
import wmcd.internal.neighbour.Particles
import wmcd.system.Box
import wmcd.system.RandomStream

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

    def 'with no A0, centres are drawn by speed, and the mobility at r = #r is the same'() {
        when:
        def drawn = new DrawnMobility(Hydrodynamics.standard().withLambdaMax(20), Box.UNBOUNDED, r, 150_000)

        then:
        drawn.self.every { it.agrees(1, 0.015) }
        drawn.along.agrees(along, 0.025)
        drawn.across.agrees(across, 0.035)

        where:
        r   | along   | across
        0.5 | 0.75864 | 0.57759
        1   | 0.45247 | 0.23310
    }

    def 'with no A0, the wavelet #wavelet gives the mobility of its spectrum'() {
        given:
        def fluid = Hydrodynamics.standard().withWavelet(wavelet)
        def expected = Mobility.of(fluid, Box.UNBOUNDED).pair(0.7)

        when:
        def drawn = new DrawnMobility(fluid.withLambdaMax(20), Box.UNBOUNDED, 0.7, 100_000)

        then:
        drawn.self.every { it.agrees(1, 0.015) }
        drawn.along.agrees(expected.along(), 0.025)
        drawn.across.agrees(expected.across(), 0.04)

        where:
        wavelet << [MotherWavelet.quartic(), MotherWavelet.sextic()]
    }

    def 'with no A0, all wavelets of one radius shift their beads by the same sum of squares'() {
        given:
        def built = Chains.of(20, 10, Box.cube(7), Fene.PAPER, LennardJones.PAPER, 1)
        def fluid = Hydrodynamics.standard().withLambdaMax(2)
        def scene = new Scene(new Particles(built.start(), 1, fluid.radius()), new RandomStream(1), fluid, 1.2)

        expect:
        WaveletBand.covering(scene, fluid).every { band ->
            (1..50).every {
                Twist move = band.draw()
                double sum = (0..<move.size()).sum { move.member(it).squareSpeed() }
                Math.abs(sum / (0.5 * band.lastSize())**2 - 2 / 105) < 1e-6
            }
        }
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
