package wmcd.dsl.analysis

import java.nio.file.Path
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir
import wmcd.dsl.results.Sample
import wmcd.system.InputException

class TableSpec extends Specification {
    @Shared @TempDir Path dir
    @Shared Sample sample
    @Shared Analysis words
    @Shared Table results

    def setupSpec() {
        sample = Sample.sweep(dir)
        words = sample.analysis()
        results = words.results
    }

    def 'rows are chosen by a value, a list, a range or a test'() {
        expect:
        results.where(wanted)['n'] == found

        where:
        wanted                         | found
        [n: 4.0]                       | [4]
        [n: [2, 8]]                    | [2, 8]
        [n: 3..8]                      | [4, 8]
        [n: { it < 8 }, A0: 1 / 2]     | [2, 4]
        [("${'A'}0"): 0.1d + 0.2d * 2] | [2, 4, 8]
        [n: 5]                         | []
        ({ it.size > 10 })             | [4, 8]
    }

    def 'tables are grouped, sorted, cut down and written'() {
        given:
        def table = words.table(kind: ['b', 'a', 'b'], x: [3, 1.0, 1], y: [1, null, 1 / 4], y_error: [0.5, null, 2])

        when:
        table.sortBy('x', 'kind').select('kind', 'y').write('own')

        then:
        table.groupBy('kind').collectEntries { kind, part -> [kind, part['x']] } == [b: [3, 1], a: [1d]]
        table.findAll { it.y }.sortBy('y').x == [1, 3]
        table.groupBy('x')[1].size() == 2
        table.groupBy('kind', 'x').keySet() == [['b', 3], ['a', 1], ['b', 1]] as Set
        sample.file('own.csv').text == 'kind,y,y_error\n"a",,\n"b",0.25,2\n"b",1,0.5\n'
        table.toString() == 'kind   x   y\nb      3   1.00 ± 0.50\na      1\nb      1   0.2 ± 2.0'
    }

    def 'a derived column carries the errors of what it reads'() {
        given:
        def table = words.table([[a: 4, a_error: 0.3, b: 2, b_error: 0.1, n: 5], [a: null, b: 1, n: 0]])

        expect:
        with(table.derive('c', unit: 'τ') { it.n * Math.sqrt(it.a) / it.b }) { derived ->
            derived['c'] == [5, null]
            Math.abs(derived[0].c_error - 5 * Math.hypot(0.3 / 8, 0.1 / 2)) < 1e-7
        }
        table.derive('c') { it.a - it.a }[0].c_error == 0
        table.derive('a') { [it.b, 7] }[0].toMap() == [b: 2, b_error: 0.1d, n: 5, a: 2, a_error: 7]
        !table.derive('c') { it.n * 2 }.columns.contains('c_error')
    }

    def 'runs, stages and moves are tables with the parameters'() {
        expect:
        results.runs().where(n: 4).collect { [it.replica, it.size, it.size_error] } ==
                [[1, 24.01d, 0.1d], [2, 24.02d, 0.1d]]
        results.stages().collect { [it.n, it.stage, it['chosen.lambdaMax'], it.attempts, it.beadCount] } ==
                [2, 4, 8].collect { [it, 'sample', 2 * it, 300, 8] }
        results.moves().row(n: 8).toMap().subMap('move', 'attempts', 'acceptance') ==
                [move: 'wavelet', attempts: 300, acceptance: 0.6d]
    }

    def 'curves are merged over replicas, and acceptance by its counts'() {
        expect:
        results.row(n: 4).curve('msd').collect { [it.lag, it.msd, it.msd_error] } ==
                [1, 2, 4].collect { [it, 4 * it + 1.5, Math.sqrt(0.5)] }
        results.runs().row(n: 4, replica: 2).curve('msd')['msd'] == [6, 10, 18]
        results.where(n: 2).curve('acceptanceByLambda').collect { [it.lambda, it.acceptance, it.attempts] } ==
                [[2, 0.6d, 300], [6, 0.5d, 20]]
    }

    def 'series are averaged over replicas, with the error of their scatter'() {
        expect:
        results.series().size() == 18
        results.series('sample').averageBy('n', 'time').where(n: 8)
                .collect { [it.A0, it.time, it.size, it.size_error] } ==
                [1, 2, 3].collect { [0.5, it, 8 + 1.5 * it, 0.5 * it] }
    }

    def 'a mistake is named: #message'() {
        when:
        mistake.call(results, words)

        then:
        def e = thrown(InputException)
        e.message.contains(message)

        where:
        mistake                                         | message
        ({ r, w -> r[0].sise })                         | "There is no column 'sise'. Did you mean 'size'?"
        ({ r, w -> r.where(m: 1) })                     | "There is no column 'm'"
        ({ r, w -> r[3] })                              | 'There is no row 3: the table has 3 rows'
        ({ r, w -> r.row() })                           | '3 match: choose among them by n'
        ({ r, w -> r.row(n: 5) })                       | 'no row has n: 5, only 2, 4, 8'
        ({ r, w -> r[0].size = 1 })                     | 'A row cannot be changed'
        ({ r, w -> r.curve('mds') })                    | "There is no curve 'mds'. Did you mean 'msd'?"
        ({ r, w -> r.series('simple') })                | "There is no stage 'simple'. Did you mean 'sample'?"
        ({ r, w -> r.series().averageBy('n') })         | 'rows of one series or curve, which are correlated'
        ({ r, w -> w.table(x: [1]).series() })          | 'ask `results` for them'
        ({ r, w -> w.table(x: [1], y: [1, 2]) })        | 'their lengths are [1, 2]'
        ({ r, w -> w.table([1, 2]) })                   | 'must be names and values'
        ({ r, w -> r.derive('z') { Math.log(it.n - 2) } }) | "'z' is not finite in the row n = 2"
        ({ r, w -> r.derive('z', units: '') { 1 } })    | "`derive` has no key 'units'. Did you mean 'unit'?"
        ({ r, w -> r.write('results.csv') })            | "one of the results folder's own files"
        ({ r, w -> r.write('x/../runs/run0/sample') })  | "one of the results folder's own files"
        ({ r, w -> r.write('a.xlsx') })                 | 'should end in .csv'
        ({ r, w -> r.write('twice').write('twice') })   | "has written 'twice.csv' already"
    }
}
