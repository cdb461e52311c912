package wmcd.dsl.run

import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir
import wmcd.dsl.Wmcd

class HookSpec extends Specification {
    @TempDir
    Path dir

    Wmcd run(String schedule, Object... options) {
        Wmcd.run(dir, """simulation { chains count: 1, beads: 2; bonds fene(); pairs wca()
            sampler barker(calibrate: false); $schedule
        }""", options)
    }

    def 'a hook reads the state, keeps values between stages, and writes into the folder of its run'() {
        when:
        def wmcd = run('''
            every(2) { state ->
                state.saved.calls = (state.saved.calls ?: 0) + 1
                def bond = (state.positions[1] - state.position(0)).norm()
                assert abs(state.value(re2) - bond * bond) < 1e-12 && state.beadCount == 2
                state.file('calls.txt') << "$state.stage $state.time $state.saved.calls\\n"
            }
            stage('a', time: 5)
            stage('b', time: 2)''').ok()

        then:
        Files.readAllLines(wmcd.file('calls.txt')) == ['a 2.0 1', 'a 4.0 2', 'b 7.0 3']
    }

    def 'a hook ends its stage, and the next begins there'() {
        when:
        def wmcd = run('''
            stage('a', time: 1e9) { every(1) { state -> if (state.time >= 3) { state.endStage() } } }
            stage('b', time: 2) { measure rg2, every: 1 }''')

        then:
        wmcd.record.stages*.time == [3, 2]
        Wmcd.csv(wmcd.file('b.csv'))*.time == [3d, 4d, 5d]
    }

    def 'logs go to standard error unless quiet, and what is printed goes to standard output'() {
        given:
        def schedule = '''stage(time: 1) { every(1) { log.info "t = $it.time"; log.warn 'odd'; println 'said' } }'''

        when:
        def (plain, quiet) = [run(schedule).ok(), run(schedule, '--quiet', '--fresh').ok()]

        then:
        plain.err.contains('t = 1.0\nWarning: odd\n')
        quiet.err == 'Warning: odd\n'
        [plain, quiet].every { it.out.startsWith('said\n') }
    }

    def '`#code` in a hook is reported with its line, stage and time'() {
        expect:
        run("stage('a', time: 9) { every(3) { state ->\n$code } }")
                .refused('test.groovy:3: ', words, "in stage 'a', at t = 3 τ")

        where:
        code                                    | words
        "throw new IllegalStateException('no')" | 'IllegalStateException: no'
        'state.positions[5].x'                  | 'null'
        'state.tiem'                            | "Did you mean 'time'"
        "state.file('../x') << 1"               | 'plain file name'
        "state.file('a.csv') << 1"              | 'another name'
        'temperature 2'                         | 'once it is running'
    }

    def 'what a checkpoint cannot keep shows at the first call'() {
        expect:
        run("stage('a', time: 1e9) { every(1) { it.saved.x = new Date() } }").refused('test.groovy:2: ', 'Date')
        run("def n = 0; stage('a', time: 2) { every(1) { n++ } }").ok().err.count('state.saved') == 1
    }

    def 'a stage runs until its result is good enough, and goes on when the target is tightened'() {
        when:
        def rows = [0.01, 0.004].collect { target ->
            run("stage('a', until: relativeError(re2, $target), maxTime: 1e6) { measure re2, every: 2 }").row
        }
        def errors = rows.collect { it.re2_error / it.re2 }

        then: 'each is met, and the second not by far'
        errors[0] <= 0.01
        errors[1] <= 0.004 && errors[1] > 0.002
        rows[0].time < rows[1].time
        Math.abs(rows[1].re2 - 0.97497) < 4 * rows[1].re2_error
    }

    def 'a stage that reaches its longest time short of its target says so'() {
        when:
        def wmcd = run("stage('a', until: relativeError(re2, 1e-5), maxTime: 50) { measure re2, every: 1 }")

        then:
        wmcd.row.time == 50
        wmcd.out.contains('reached its maxTime')
    }
}
