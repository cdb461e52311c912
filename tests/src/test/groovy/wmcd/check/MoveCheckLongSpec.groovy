package wmcd.check

import static wmcd.check.MoveSamples.script

import java.nio.file.Path
import org.hipparchus.distribution.continuous.ChiSquaredDistribution
import spock.lang.Specification
import spock.lang.TempDir
import wmcd.dsl.Wmcd

class MoveCheckLongSpec extends Specification {
    static final List<String> SYSTEMS = [
        'chains count: 1, beads: 3', 'chains count: 1, beads: 100', 'chains count: 200, beads: 10; box density: 0.625']

    @TempDir
    Path dir

    def 'it catches #fault on #system, and passes the corrected form'() {
        expect:
        MoveSamples.PAIRS[fault].collectEntries { form, body ->
            def result = Wmcd.check(dir, script(body.replace('x - at', 'm.nearestImage(x - at)'), system),
                    '--moves', '--attempts', form == 'wrong' ? 3_000_000 : 1_000_000)
            [form, result.out.find(/is WRONG|keeps the/) ?: result.toString()]
        } == [wrong: 'is WRONG', right: 'keeps the']

        where:
        [fault, system] << [MoveSamples.PAIRS.keySet(), SYSTEMS].combinations()
    }

    def 'the scores of a right move are at most standard normal, so that it raises no false alarm'() {
        when:
        def scores = (1..64).collect { seed ->
            Wmcd.check(dir, script(body, 'chains count: 1, beads: 6'), '--moves', '--attempts', 20_000, '--seed', seed)
                    .ok().out.find(/energy .* ± \S+ +(\S+)/) { it[1] }.toDouble()
        }

        then: 'χ² is skewed, so this is its own tail of the size that lies beyond four standard errors'
        scores.sum { it * it } < new ChiSquaredDistribution(64).inverseCumulativeProbability(1 - 3e-5)

        where:
        body << [MoveSamples.PIVOT] + MoveSamples.PAIRS.values()*.right
    }
}
