package wmcd.fluid

import static org.hipparchus.special.Gamma.gamma

import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir
import wmcd.dsl.Wmcd
import wmcd.system.InputException

class WaveletProfileSpec extends Specification {
    @TempDir
    Path dir

    /** Mm of (1 − r²)ⁿ up to a factor. Its transform is a Bessel function, and this is Weber and Schafheitlin's. */
    static double moment(int n, int m) {
        double order = n + 1.5
        double power = 2 * n + 3 - m
        gamma(power) * gamma(order + (1 - power) / 2) /
                (2**power * gamma((1 + power) / 2)**2 * gamma(order + (1 + power) / 2))
    }

    def 'the moments of the #wavelet wavelet are those of its closed form'() {
        expect:
        [1, 3, 4].every { Math.abs(wavelet.moment(it) / wavelet.moment(6) * moment(n, 6) / moment(n, it) - 1) < 1e-6 }
        [0.1, 0.5, 0.9].every {
            Math.abs(wavelet.twist(it) / wavelet.twist(0.6) - ((1 - it * it) / 0.64)**(n - 1)) < 1e-5
        }

        where:
        wavelet                 | n
        MotherWavelet.quartic() | 2
        MotherWavelet.sextic()  | 3
    }

    def 'the size and sign of a profile do not matter, nor does a 0/0 at its centre'() {
        given:
        def wavelet = MotherWavelet.of('own') { double r -> 1e-7 * (1 - r * r)**2 * r / r }

        expect:
        Math.abs(wavelet.lambdaPerRadius() / MotherWavelet.quartic().lambdaPerRadius() - 1) < 1e-9
        Math.abs(wavelet.twist(0.5) / MotherWavelet.quartic().twist(0.5) + 1) < 1e-9
    }

    def 'a profile that #fault is refused'() {
        when:
        MotherWavelet.of('own', profile)

        then:
        def error = thrown(InputException)
        error.message.contains(words)

        where:
        fault                      | profile                                             | words
        'is not zero at the rim'   | { double r -> 1 + (1 - r)**2 as double }            | 'must vanish at the rim'
        'has a slope at the rim'   | { double r -> 1 - r * r }                           | 'slope must vanish'
        'has a kink'               | { double r -> Math.max(0, 0.5d - r) }               | 'moments are not finite'
        'has a pole'               | { double r -> (1 - r) * (1 - r) / r }               | 'Infinity at r = 0'
        'is undefined'             | { double r -> Math.sqrt(0.5d - r) }                 | 'NaN at r = 0.5'
        'is zero'                  | { double r -> 0d }                                  | 'zero everywhere'
        'is too narrow to resolve' | { double r -> Math.exp(-2000 * r * r) }             | 'too narrow'
    }

    def "with a scripted profile a lone bead diffuses at D0, and pairs have Oseen's mobility beyond 2λmin"() {
        when:
        def run = Wmcd.run(dir, '''
            simulation {
                particles at: ([0..<5] * 3).combinations()
                hydrodynamics wavelet: profile { r -> cos(PI * r / 2)**4 }, radius: 0.25, lambdaMax: 2
                stage('sample', time: 400) {
                    measure mobility(maxDistance: 5, bins: 5), diffusion(lag: 0.1), every: 0.1
                }
            }''')
        def far = Wmcd.csv(run.ok().file('sample.mobility.csv')).findAll { it.r > 2 }
        def stage = run.record.stages[0]

        then: 'the errors are at most about 0.006'
        2 * stage.chosen.lambdaMin < 2
        Math.abs(run.row.diffusion - 0.25**2 / 6) < 4 * run.row.diffusion_error
        run.row.diffusion_error < 0.012 * run.row.diffusion
        far.size() == 3
        far.every { Math.abs(it.along - 1.5 * 0.25 / it.distance) < 4 * it.along_error && it.along_error < 0.012 }
        far.every { Math.abs(it.across - 0.75 * 0.25 / it.distance) < 4 * it.across_error && it.across_error < 0.012 }
    }
}
