package wmcd.dsl.analysis

import java.nio.file.Path
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir
import wmcd.dsl.results.Sample
import wmcd.system.InputException

class FitSpec extends Specification {
    static final X = [1d, 2d, 4d, 8d, 16d]
    static final SATURATION = { x, p -> p.a * x / (x + p.b) }

    @Shared @TempDir Path dir
    @Shared Analysis words

    def setupSpec() {
        words = Sample.sweep(dir).analysis()
    }

    def 'a weighted line is that of the normal equations'() {
        given:
        def (y, errors) = [[2.1, 2.9, 5.3, 8.5, 17.9], [0.1, 0.2, 0.2, 0.5, 1]]*.collect { it as double }
        def sum = { term -> (0..4).sum { term(X[it], y[it]) / errors[it]**2 } }
        def (s, sx, sy) = [sum { a, b -> 1 }, sum { a, b -> a }, sum { a, b -> b }]
        def (sxx, sxy) = [sum { a, b -> a * a }, sum { a, b -> a * b }]
        def determinant = s * sxx - sx * sx

        when:
        def fit = words.table(x: X, y: y, y_error: errors).line('x', 'y')

        then:
        near(fit.slope, (s * sxy - sx * sy) / determinant)
        near(fit.intercept, (sxx * sy - sx * sxy) / determinant)
        near(fit.slope_error, Math.sqrt(s / determinant))
        near(fit.intercept_error, Math.sqrt(sxx / determinant))
        near(fit.chi2, sum { a, b -> (b - fit(a))**2 })
        fit.dof == 3
        fit.notes == []
    }

    def 'over many noisy sets, #name scatters about the truth by its stated error'() {
        given:
        def random = new Random(5)
        int sets = 200

        when:
        def pulls = (1..sets).collect {
            def errors = X.collect { Math.sqrt(it) * truth.call(it) / 100 }
            def y = (0..4).collect { truth(X[it]) + errors[it] * random.nextGaussian() }
            def fit = fitter(words.table(x: X, y: y, y_error: errors))
            (fit."$name" - expected) / fit."${name}_error"
        }

        then:
        Math.abs(pulls.average()) < 4 / Math.sqrt(sets)
        Math.abs(Math.sqrt(pulls.average { it * it }) - 1) < 4 / Math.sqrt(2 * sets)

        where:
        name        | expected | truth                       | fitter
        'exponent'  | -0.588   | { 30 * it**-0.588 }         | { it.powerLaw('x', 'y') }
        'prefactor' | 30       | { 30 * it**-0.588 }         | { it.powerLaw('x', 'y') }
        'tau'       | 6        | { Math.exp(2 - it / 6) }    | { it.exponential('x', 'y') }
        'value'     | 7        | { 7 + it - 0.02 * it * it } | { it.extrapolate('x', 'y', powers: [1, 2]) }
        'value'     | 7        | { 7d }                      | { it.mean('y') }
        'b'         | 3        | { 5 * it / (it + 3) }       | { it.fit('x', 'y', a: 1, b: 20, SATURATION) }
    }

    def 'an extrapolation is to A0 = 0 unless told'() {
        when:
        def fit = words.table(A0: [0.25, 0.5], D: [9, 8], D_error: [0.1, 0.1]).extrapolate('D')

        then:
        near(fit.value, 10)
        near(fit.value_error, 0.1 * Math.sqrt(5))
        fit.toString() == 'D = value + c1 × A0: value = 10.00 ± 0.22, c1 = -4.00 ± 0.57'
    }

    def 'errors come from the scatter where there are none, or where the fit is poor'() {
        given:
        def data = [x: [-1, 0, 1], y: [0, 3, 0]]

        expect:
        with(words.table(data + errors).line('x', 'y')) { fit ->
            near(fit.slope_error, Math.sqrt(3))
            fit.toString().contains(note)
        }

        where:
        errors                     | note
        [:]                        | 'y has no errors'
        [y_error: [0.1, 0.1, 0.1]] | 'The fit is poor, so its errors have been widened 24 times'
    }

    def 'rows of one curve do not count as independent, while those of different runs do'() {
        given:
        def curves = words.results.curve('msd')

        expect: 'the mean of fully correlated values has the error of one'
        near(curves.where(n: 2).derive('flat') { [1, it.msd_error] }.mean('flat').value_error, Math.sqrt(0.5))
        near(curves.where(lag: 1).derive('flat') { [1, it.msd_error] }.mean('flat').value_error, Math.sqrt(0.5d / 3))
        curves.where(n: 2).line('lag', 'msd').toString().contains('upper bounds')
        curves.line('lag', 'msd').toString().contains('It pools rows that differ in n')
        !words.results.derive('inverse') { 1 / it.n }.line('inverse', 'size').toString().contains('pools')
    }

    def 'a fit that cannot be made says why: #message'() {
        when:
        mistake.call(words.table(x: [1, 2, 3], y: [1, 0, 2], same: [1, 1, 1], word: ['a', 'b', 'c'], none: [null] * 3,
                z: [1, 2, 3], z_error: [1, 0, 1]))

        then:
        def e = thrown(InputException)
        e.message.contains(message)

        where:
        mistake                                                   | message
        ({ it.line('x', 'yy') })                                  | "There is no column 'yy'"
        ({ it.where(x: 9).line('x', 'y') })                       | '`line` has no rows to work on: no row has x: 9'
        ({ it.line('x', 'none') })                                | 'none has a value of x and none'
        ({ it.powerLaw('x', 'y') })                               | 'logarithm of y, which is 0 in the row x = 2'
        ({ it.line('same', 'y') })                                | 'needs at least 2 different values of same'
        ({ it.line('word', 'y') })                                | "Column 'word' must hold numbers here"
        ({ it.line('x', 'z') })                                   | 'z has no error where x = 2'
        ({ it.extrapolate('x', 'y', powers: [1, 1]) })            | 'cannot tell its parameters apart'
        ({ it.extrapolate('x', 'y', powers: -1) })                | 'must be positive numbers'
        ({ it.line('x', 'y').slop })                              | "This fit has no 'slop'. Did you mean 'slope'?"
        ({ it.fit('x', 'y', a: 1, b: 1) { x, p -> p.a + p.b } })  | 'finds no best values of a, b'
        ({ it.fit('x', 'y', a: 1) { x, p -> Math.log(-p.a) } })   | 'finds no best values of a'
        ({ it.fit('x', 'y', a: 1) { x -> x } })                   | 'a formula of x and the parameters'
    }

    private static boolean near(Number found, Number expected) {
        Math.abs(found - expected) < 1e-10 * Math.abs(expected)
    }
}
