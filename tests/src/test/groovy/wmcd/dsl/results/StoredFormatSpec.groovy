package wmcd.dsl.results

import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir
import wmcd.dsl.Wmcd

/** The folder was written by wmcd 0.1.0. It stands for users' folders, so it is never written again. */
class StoredFormatSpec extends Specification {
    static final Path STORED = Path.of('tests/src/test/resources/wmcd/dsl/results/format-1')

    @TempDir Path dir

    def setup() {
        Files.walk(STORED).filter { Files.isRegularFile(it) && it.parent != STORED || it.endsWith('plan.yaml') }.each {
            def copy = dir.resolve(STORED.relativize(it))
            Files.createDirectories(copy.parent)
            Files.copy(it, copy)
        }
    }

    def 'a folder of format 1 gives the results, series and curves that it gave then'() {
        when:
        Wmcd.command('report', dir).ok()

        then: 'errors are left out, since how replicas are merged may improve'
        ['results.csv', 'series.csv', 'msd.csv'].every { name ->
            def (now, then) = [dir, STORED].collect { Wmcd.csv(it.resolve(name)) }
            def columns = then[0].keySet().findAll { !it.endsWith('_error') }
            now*.subMap(columns) == then*.subMap(columns)
        }
        with(Files.readString(dir.resolve('report.html'))) { html ->
            html.contains('Final configuration') && !html.contains('class="failure"')
        }
    }

    def 'its script finds every run done'() {
        given:
        def script = Wmcd.write(dir, Files.readString(STORED.resolve('script/stored.groovy')), 'stored.groovy')

        expect:
        Wmcd.runFile(script, dir).ok().err.contains('4 runs, already done')
    }
}
