package wmcd.dsl.docs

import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir
import wmcd.dsl.Wmcd

/** An example's first line describes it, and its second gives the options with which it ends in a moment. */
class ExamplesExternalSpec extends Specification {
    @TempDir
    Path dir

    def 'a copy of the example #name runs to its end'() {
        given:
        Wmcd.command('examples', name, '--to', dir).ok()
        def script = dir.resolve("${name}.groovy")
        def (description, quick) = Files.readAllLines(script)

        expect:
        description.startsWith('// ') && Wmcd.command('examples').out.contains(description.drop(3))
        quick.startsWith('// Quick try:')

        when:
        def wmcd = Wmcd.runFile(script, dir.resolve('results'), *Fence.words(quick - '// Quick try:'))

        then:
        wmcd.rows.every { row -> row.time > 0 && row.acceptance > 0 }
        !(wmcd.out =~ /NaN|Infinity/)

        where:
        name << new File('scripts/examples').listFiles().sort()
                .findAll { it.name.endsWith('.groovy') && it.getText('UTF-8') =~ /(?m)^simulation\b/ }
                .collect { it.name - '.groovy' }
    }
}
