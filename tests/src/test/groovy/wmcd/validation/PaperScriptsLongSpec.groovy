package wmcd.validation

import java.nio.file.Path
import spock.lang.Specification
import wmcd.dsl.Wmcd

/** Leaves each script's plots and report in results/validation. */
class PaperScriptsLongSpec extends Specification {
    def '#script.name finds what is expected'() {
        when:
        def run = Wmcd.runFile(script, Path.of('results', 'validation', script.name - '.groovy'), '--fresh', '--quiet')
        println run.out

        then:
        PaperScripts.verdicts(run)
        PaperScripts.verdicts(run).findAll { !it.startsWith('ok') } == []

        where:
        script << PaperScripts.all()
    }
}
