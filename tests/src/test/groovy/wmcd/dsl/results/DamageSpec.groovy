package wmcd.dsl.results

import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir
import wmcd.system.InputException

class DamageSpec extends Specification {
    static final FILES = ['plan.yaml', 'runs/run0/run.yaml', 'runs/run0/sample.csv', 'runs/run0/sample.msd.csv',
                          'runs/run0/sample.acceptanceByLambda.csv', 'runs/run0/final.beads.sample.csv']
    static final TOKENS = ['', '-1', '0', '1e999', '1e140', '-1e140', '1e-320', 'NaN', '.nan', 'null', '[]', '{}',
                           '"x"', 'true', '99999999999999999999', '2147483648', '*a', '../x', '\u0000', '"', '\n', ',']

    @TempDir Path dir
    Sample sample

    def setup() {
        sample = new Sample(dir).add([n: 2], 1).add([n: 2], 2).add(n: 4).close()
    }

    def 'whatever happens to #name, it is read or refused by name, and no NaN is written'() {
        given:
        def random = new Random(name.hashCode())
        def original = sample.file(name).getText('UTF-8')
        int noticed = 0

        when:
        System.getProperty('mutations', '20').toInteger().times {
            def text = mutated(original, random)
            sample.file(name).setText(text, 'UTF-8')
            try {
                def report = sample.publish { readAll(it.results) }
                noticed += report.contains('is damaged') ? 1 : 0
                def written = report + sample.out + sample.file('results.csv').text
                assert text.contains('NaN') || !(written =~ /NaN|Infinity/), text
            } catch (InputException ignored) {
                noticed++
            } catch (Exception e) {
                throw new AssertionError("$e for\n$text", e)
            }
        }

        then:
        noticed > 5

        where:
        name << FILES
    }

    def 'files that an editor has saved as #form give the same results'() {
        given:
        def before = sample.publish { it.out.print(readAll(it.results)) }

        when:
        FILES.each { sample.file(it).bytes = save(sample.file(it).getText('UTF-8')) }

        then:
        sample.publish { it.out.print(readAll(it.results)) } == before

        where:
        form                 | save
        'UTF-8 with a mark'  | { ('\uFEFF' + it).getBytes('UTF-8') }
        'UTF-16'             | { ('\uFEFF' + it).getBytes('UTF-16LE') }
        'CRLF, a blank line' | { (it + '\n').replace('\n', '\r\n').getBytes('UTF-8') }
    }

    def 'a lost or shortened #name is an error in an analysis, and a warning in the report'() {
        given:
        harm(sample.file('runs/run0/' + name))

        when:
        readAll(sample.analysis().results)

        then:
        def e = thrown(DamagedFileException)
        e.message.contains("$name is damaged: $cause")
        sample.publish().contains('Not shown: ' + dir)

        where:
        name             | harm                                             | cause
        'sample.csv'     | { it.delete() }                                  | 'it is missing'
        'sample.csv'     | { it.text = it.text.replace(',', ';') }          | 'its first line'
        'sample.csv'     | { it.text = it.readLines().take(2).join('\n') } | 'it has 1 rows, not 3'
        'sample.msd.csv' | { it.text = it.text.replace('_error', ' error') } | 'its columns are not those'
        'sample.msd.csv' | { it.text = it.readLines().take(3).join('\n') } | 'it has 2 rows, not 3'
    }

    private static String readAll(results) {
        results ? [results.runs(), results.stages(), results.moves(), results.series(), results.curve('msd'),
                   results.curve('acceptanceByLambda')].join('\n') : ''
    }

    private static String mutated(String text, Random random) {
        def lines = text.readLines()
        int at = random.nextInt(text.length())
        def token = TOKENS[random.nextInt(TOKENS.size())]
        switch (random.nextInt(6)) {
            case 0 -> text.take(at)
            case 1 -> text.take(at) + (char) random.nextInt(128) + text.drop(at + 1)
            case 2 -> lines.tap { it.remove(random.nextInt(it.size())) }.join('\n')
            case 3 -> lines.tap { it.add(random.nextInt(it.size()), it[random.nextInt(it.size())]) }.join('\n')
            default -> text.take(at) + text.drop(at).replaceFirst(/(?<=: |,)[^,\n]+/, token)
        }
    }
}
