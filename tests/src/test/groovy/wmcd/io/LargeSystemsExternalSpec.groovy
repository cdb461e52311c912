package wmcd.io

import java.nio.file.Path
import spock.lang.Specification

class LargeSystemsExternalSpec extends Specification {
    def 'a chain of 100,000 beads and a million in solution are built, written and read within a heap of 1 GB'() {
        given:
        def java = Path.of(System.getProperty('java.home'), 'bin', 'java')

        when:
        def output = OtherProgramsExternalSpec.execute(Path.of('.'), java,
                '-Xmx1g', '-cp', System.getProperty('java.class.path'), 'scripts/bench/LargeSystems.java')

        then:
        output.findAll(/(?m)^(?:build|read)\D+(\d+)/) { it[1] as int } ==
                [100_000, 1_000_000, 200_000] + [1_000_000] * 4
    }
}
