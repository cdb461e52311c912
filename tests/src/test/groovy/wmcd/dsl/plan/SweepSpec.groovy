package wmcd.dsl.plan

import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir
import wmcd.dsl.Folders
import wmcd.dsl.Probe
import wmcd.dsl.Wmcd
import wmcd.dsl.run.BuiltRun
import wmcd.system.Configuration
import wmcd.system.InputException

class SweepSpec extends Specification {
    static final String SIMULATION = '''
        params n: 2, A0: 0.5, rule: metropolis, label: 'a', on: true
        simulation {
            chains count: 1, beads: params.n; bonds fene()
            hydrodynamics A0: params.A0
            sampler params.rule
            stage(params.on ? 's' : params.label, time: 4) {
                measure rg2, every: 1
                every(4) { wmcd.dsl.Probe.see([params.n, params.A0]) }
            }
        }'''

    @TempDir
    Path dir

    def setup() {
        Probe.drain()
    }

    Plan plan(String sweep, Map options = [:]) {
        Planner.plan(new Request(script: Wmcd.write(dir, sweep + SIMULATION), *: options), System.out)
    }

    def '`#sweep` with #options gives its points'() {
        expect:
        plan(sweep, options).points.collect { [it.parameters.n, it.parameters.A0] } == points

        where:
        sweep                                                 | options                     | points
        ''                                                    | [:]                         | [[2, 0.5]]
        'sweep n: [2, 3], A0: [1/4, 1.0]'                     | [:] | [[2, 0.25], [2, 1], [3, 0.25], [3, 1]]
        'sweep paired(n: [2, 3], A0: [0.1, 0.2])'             | [:]                         | [[2, 0.1], [3, 0.2]]
        'sweep points([n: 4, A0: 0.1], [n: 3, A0: 1])'        | [:]                         | [[4, 0.1], [3, 1]]
        'sweep n: logarithmic(2, 8, 3), where: { n != 4 }'    | [:]                         | [[2, 0.5], [8, 0.5]]
        'sweep n: 2..3, A0: [1, 2], where: { p -> p.n > 2 * p.A0 }' | [:]                   | [[3, 1]]
        'sweep n: [2, 3]'                                     | [sets: ['n=5', 'A0=1/4']]   | [[5, 0.25]]
        'sweep n: [2, 3]'                                     | [sweeps: ['n=4, 5']]        | [[4, 0.5], [5, 0.5]]
        'sweep paired(n: [2, 3], A0: [0.1, 0.2])'             | [sets: ['A0=1']]            | [[2, 1], [3, 1]]
        'sweep n: 2..9'                                       | [filters: ['n / 2 == 1.5']] | [[3, 0.5]]
        ''                         | [sweeps: ['A0=0.1..0.3:0.1']]           | [[2, 0.1], [2, 0.2], [2, 0.3]]
        ''                         | [sweeps: ['n=logarithmic(2,8,3),9..10']] | [2, 4, 8, 9, 10].collect { [it, 0.5] }
    }

    def '#options is refused'() {
        when:
        plan('', options)

        then:
        def error = thrown(InputException)
        error.message.contains(words)

        where:
        options                                | words
        [sets: ['a0=1']]                       | "Did you mean 'A0'"
        [sets: ['A0']]                         | 'NAME=VALUE'
        [sets: ['A0=0,5']]                     | 'with a point'
        [sets: ['A0=NaN']]                     | 'finite number'
        [sets: ['n=2^3']]                      | '10**6'
        [sets: ['on=maybe']]                   | 'true or false'
        [sets: ['n=3'], sweeps: ['n=4,5']]     | 'give it once'
        [sweeps: ['n=']]                       | 'empty'
        [sweeps: ['A0=0.1..0.5']]              | 'needs a step'
        [sweeps: ['n=2..999', 'A0=1..999']]    | 'limit is 100000'
        [sweeps: ['rule=smart,smrt']]          | "at the point rule: 'smrt'"
        [filters: ['m > 1']]                   | "Unknown word 'm'"
    }

    def 'a name and a stream come from the values of the parameters, whatever their form or their place'() {
        when:
        def runs = ['1', '1.0', '1e0', '2/2'].collect { plan('', [sets: ["A0=$it".toString()]]).runs()[0] }
        runs << plan('sweep A0: [3, 1.0], replicas: 2').runs()[2]

        then:
        runs*.name.toSet() == ['A0=1,label=a,n=2,on=true,rule=metropolis,replica=1'] as Set
        runs*.seedFor('moves').toSet().size() == 1
    }

    def 'any text makes one safe folder of its own, and stays text'() {
        given:
        def labels = ['../up', 'a/b', 'a_b', '007', '7', '$(id)', '=1+1', 'λ', 'x' * 300]
        def sweep = "sweep label: ${labels.collect { "'$it'" }}\n"

        when:
        def wmcd = Wmcd.run(dir, sweep + SIMULATION).ok()

        then:
        wmcd.runs.size() == labels.size()
        wmcd.runs.every { it.fileName.toString() ==~ /[\w=,.-]{1,200}/ }
        ['"007"', '"$(id)"', '"\'=1+1"'].every { wmcd.results.resolve('results.csv').toFile().text.contains(it) }
        plan('', [sets: ['label=007']]).values.label == '007'
    }

    def 'words can be swept'() {
        when:
        def wmcd = Wmcd.run(dir, SIMULATION, '--sweep', 'rule=barker(calibrate: false),metropolis')

        then:
        wmcd.rows*.rule == ['barker(calibrate: false)', 'metropolis']
        wmcd.record.stages[0].chosen.subMap('sampler', 'calibration') == [sampler: 'barker', calibration: 0]
    }

    def 'each row of a sweep is the same alone, with two jobs, and in shares'() {
        given:
        def script = Wmcd.write(dir, 'sweep n: [2, 3], A0: [0.3, 0.4, 0.5]' + SIMULATION)

        when:
        def whole = Wmcd.runFile(script, dir.resolve('whole')).ok()
        def jobs = Wmcd.runFile(script, dir.resolve('jobs'), '--jobs', 2).ok()
        def alone = whole.rows.collect { row ->
            Wmcd.runFile(script, dir.resolve('alone'), '--set', "n=$row.n", '--set', "A0=$row.A0").row
        }
        Probe.drain()
        def shares = [3, 1, 4, 2].collect { task ->
            Wmcd.runFile(script, dir.resolve('shares'), '--task', "$task/4").ok()
            Probe.drain()
        }

        then:
        whole.rows*.rg2.toSet().size() == 6
        Folders.contents(jobs.results) == Folders.contents(whole.results)
        Folders.contents(dir.resolve('shares')) == Folders.contents(whole.results)
        Folders.untimed(alone) == Folders.untimed(whole.rows)
        shares.every { it } && shares.sum().size() == 6
    }

    def 'shares are about equally heavy'() {
        given:
        def plan = plan('sweep n: [2, 3, 4, 5, 6, 20]')

        expect:
        (1..2).collect { plan.share(it, 2)*.point*.parameters*.n } == [[20], [2, 3, 4, 5, 6]]
        plan.share(7, 9) == []
    }

    def 'growing a sweep runs only what is new'() {
        given:
        def script = 'params sizes: [3, 5]; sweep n: params.sizes' + SIMULATION
        Wmcd.run(dir, script).ok()
        Probe.drain()

        when:
        def grown = Wmcd.run(dir, script, '--set', 'sizes=[2, 3, 5]', '--replicas', 2)

        then:
        grown.rows*.time == [8d, 8d, 8d]
        Probe.drain()*.first() == [2, 2, 3, 5]
    }

    def 'neighbouring seeds and replicas are uncorrelated'() {
        given:
        def script = Wmcd.write(dir, "simulation { particles count: 1000; freeDraining(); stage('s', time: 1) }")
        def steps = [[1, 0], [1, 1], [2, 0], [2, 1]].collect { seed, replica ->
            def run = Planner.plan(new Request(script: script, seed: seed, replicas: 2), System.out).runs()[replica]
            def built = new BuiltRun(run, run.outline())
            built.simulation.stage(built.dynamics[0]).advanceTo(1)
            def (from, to) = [built.system, built.simulation.state()].collect(Configuration::coordinatesOf)
            (0..<3000).collect { to[it] - from[it] }
        }
        def dot = { a, b -> (0..<3000).sum { a[it] * b[it] } }

        expect:
        steps.subsequences().findAll { it.size() == 2 }.each { a, b ->
            assert Math.abs(dot(a, b)) / Math.sqrt(dot(a, a) * dot(b, b)) < 4 / Math.sqrt(3000)
        }
    }
}
