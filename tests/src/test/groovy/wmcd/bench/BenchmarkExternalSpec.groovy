package wmcd.bench

import spock.lang.Specification

class BenchmarkExternalSpec extends Specification {
    def 'the benchmark runs, shrunk, and gives a figure for every method'() {
        when:
        def process = new ProcessBuilder('scripts/bench/run', '--quick', 'cases', 'growth')
                .redirectErrorStream(true).start()
        def lines = process.inputStream.readLines()

        then:
        process.waitFor() == 0
        lines.findAll { it.contains(' of ') && it =~ /^(one|\d+) chain/ }.collect { it.count('(') } ==
                [4, 4, 3, 2, 2, 2, 2]
    }
}
