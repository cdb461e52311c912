package wmcd.check

import static wmcd.check.MoveSamples.script

import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir
import wmcd.dsl.Wmcd
import wmcd.dsl.docs.Fence

class MoveCheckSpec extends Specification {
    static final String RIGHT = "The move 'mine' keeps the Boltzmann distribution"
    static final String WRONG = "test.groovy:4: The move 'mine' is WRONG"

    @TempDir
    Path dir

    Wmcd check(String text, int attempts = 300_000, int seed = 1) {
        Wmcd.check(dir, text, '--moves', '--attempts', attempts, '--seed', seed)
    }

    def 'it catches #fault, and passes the corrected form'() {
        when:
        def (wrong, right) = [check(script(forms.wrong)), check(script(forms.right), 40_000)]

        then:
        wrong.status == 2 && wrong.out.contains(WRONG)
        right.ok().out.contains(RIGHT) && right.out.contains('could have seen')

        where:
        fault << MoveSamples.PAIRS.keySet()
        forms = MoveSamples.PAIRS[fault]
    }

    def "the tutorial's first move is wrong, as it says"() {
        given:
        def first = Fence.of(Path.of('docs/own-moves.md')).find { it.comments.file == 'stretch.groovy' }

        when:
        def result = check(first.text)

        then:
        result.status == 2 && result.out.contains("groovy:6: The move 'stretch' is WRONG")
    }

    def 'in a box, where a step with a mean only makes a current, it is caught all the same'() {
        expect:
        check(script(MoveSamples.PAIRS['a step with a mean'].wrong, 'chains count: 2, beads: 3; box side: 3'), 30_000)
                .out =~ /(?s)is WRONG.*drift along x per call/
    }

    def 'a move that looks suspect when its attempts are up is tried for longer'() {
        when: 'so few attempts leave this fault about 4 standard errors off'
        def outs = (1..12).collect { check(script(MoveSamples.PAIRS['a step with a mean'].wrong), 1500, it).out }
        def (longer, planned) = outs.split { it.find(/\d+(?= attempts)/).toInteger() > 3000 }
        def passed = { some -> some.findAll { it.contains(RIGHT) }*.find(/(?<=by )\S+(?= standard)/)*.toDouble() }

        then:
        longer.any { it.contains(WRONG) }
        passed(planned).every { it <= 3.5 }
        passed(longer).every { it <= 4 }
    }

    def 'it passes a pivot, which never changes a bond'() {
        expect:
        check(script(MoveSamples.PIVOT), 30_000).ok().out =~ /(?s)$RIGHT.*bond2 +\S+ +never changed/
    }

    def 'the bias that it reports is about the true one'() {
        when: 'a false ratio makes a Hookean spring with ⟨r²⟩ = 1 stiffer by a quarter'
        String text = '''simulation {
            chains count: 1, beads: 2; bonds harmonic(k: 3.6, r0: 0)
            move('mine', rate: 1) { m ->
                def before = (m.position(0) - m.position(1)).norm2()
                m.shift(m.randomBead(), m.inBall() * 0.5)
                m.logRatio(-0.25 * 1.5 * ((m.position(0) - m.position(1)).norm2() - before))
            }
            stage('s', time: 1) { } }'''
        def (biases, errors) = (1..4).collect { seed ->
            (check(text, 120_000, seed).out =~ /bond2 +\S+ +(\S+) ± (\S+)/)[0].drop(1)*.toDouble()
        }.transpose()
        double error = Math.sqrt(errors.sum { it * it }) / 4

        then: 'it takes relaxation as linear and of one rate, which is good to 15% here; the error is about 0.009'
        Math.abs(biases.average() - (1 / 1.25 - 1)) < 0.03 + 4 * error
        error < 0.0125
    }

    def 'a large system is tried in part, unless the move needs all of it'() {
        given:
        String system = "chains count: 40, beads: 4; particles count: 2, type: 'B'; box density: 0.2"

        expect:
        check(script(body, system), 5000).ok().out.contains(words)

        where:
        body                                                    | words
        "m.shift(m.pick(m.beadsOfType('B')), m.inBall() * 0.3)" | "on 49 of the script's 162 beads"
        'm.shift(161, m.inBall() * 0.3)'                        | "on the script's 162 beads"
    }

    def 'each form that a move takes in a sweep is tried'() {
        when:
        def result = check('sweep drift: [0, 0.1];' +
                script('m.shift(m.randomBead(), 0.2 * m.inBall() + new Vec(params.drift, 0, 0))'), 20_000)

        then:
        result.status == 2
        result.out.contains('at drift = 0, keeps') && result.out.contains('at drift = 0.1, is WRONG')
    }

    def 'a move that #what does not pass'() {
        when:
        def result = check(script(body), 2000)

        then:
        result.status == 2
        (result.out + result.err).contains(words)

        where:
        what                 | body                                                       | words
        'does nothing'       | 'm.randomBead()'                                           | 'never moved anything'
        'is hardly ever run' | 'if (m.uniform() < 0.02) { m.shift(0, m.inBall() * 0.1) }' | 'could not be checked'
        'fails'              | 'm.shift(9, m.inBall())'                                   | 'while checking the move'
    }

    def 'the acceptance rule #rule is #verdict'() {
        when:
        def result = check("simulation { particles count: 1; sampler acceptanceRule { du -> $rule }; stage(time: 1) }")

        then:
        result.status == status
        result.out.contains(verdict)
        result.err.contains('breaks detailed balance') == (status == 2)

        where:
        rule                      | verdict                  | status
        'exp(-du)'                | 'keeps detailed balance' | 0
        '1 / (1 + exp(du))'       | 'keeps detailed balance' | 0
        'exp(-du / 1.2)'          | 'WRONG'                  | 2
        'exp(-du / 2)'            | 'WRONG'                  | 2
    }

    def 'a script with no move of its own passes, and --attempts needs --moves'() {
        given:
        String text = 'simulation { particles count: 1; stage(time: 1) }'

        expect:
        check(text).ok().out.contains('no move or acceptance rule of its own')
        Wmcd.check(dir, text, '--attempts', 5000).refused('goes with --moves')
    }
}
