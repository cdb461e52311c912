package wmcd.dsl

import java.nio.file.Files
import java.nio.file.Path
import org.apache.commons.csv.CSVFormat
import org.yaml.snakeyaml.Yaml
import wmcd.dsl.cli.Main
import wmcd.dsl.run.StopRequest

/** What the `wmcd` command did, when run in this process. */
class Wmcd {
    int status
    String out
    String err

    /** The results folder. */
    Path results

    /** Writes the text to dir/test.groovy and runs it into dir/results, unless the options have an --out. */
    static Wmcd run(Path dir, String script, Object... options) {
        runFile(write(dir, script), dir.resolve('results'), options)
    }

    static Wmcd runFile(Object script, Path results, Object... options) {
        command('run', script, '--out', results, *options)
    }

    /** Builds every run of the text and makes no move, unless the options have --moves. */
    static Wmcd check(Path dir, String script, Object... options) {
        command('check', write(dir, script), '--quiet', '--out', dir.resolve('results'), *options)
    }

    static Wmcd command(Object... arguments) {
        stoppable(new StopRequest(), arguments)
    }

    static Wmcd stoppable(StopRequest stop, Object... arguments) {
        def (out, err) = [new ByteArrayOutputStream(), new ByteArrayOutputStream()]
        List<String> texts = arguments*.toString()
        int status = new Main(new PrintStream(out, true, 'UTF-8'), new PrintStream(err, true, 'UTF-8'), stop)
                .execute(texts as String[])
        int option = texts.lastIndexOf('--out')
        new Wmcd(status: status, out: out.toString('UTF-8'), err: err.toString('UTF-8'),
                results: option < 0 ? null : Path.of(texts[option + 1]))
    }

    /** Runs a script that shows its times to the Probe: it is stopped at each of these, and then runs to its end. */
    static Wmcd runInParts(Path script, Path results, List<Number> stopTimes) {
        for (double time in stopTimes) {
            def stop = new StopRequest()
            Probe.action = { if (it == time) { stop.request() } }
            try {
                assert stoppable(stop, 'run', script, '--out', results).status != 0
            } finally {
                Probe.drain()
            }
        }
        runFile(script, results).ok()
    }

    static Path write(Path dir, String text, String name = 'test.groovy') {
        Files.writeString(Files.createDirectories(dir).resolve(name), text)
    }

    /** The rows of a CSV by column name: numbers as doubles, and null for an empty cell. */
    static List<Map<String, Object>> csv(Path file) {
        Files.newBufferedReader(file).withCloseable { reader ->
            CSVFormat.RFC4180.builder().setHeader().get().parse(reader).collect { record ->
                record.toMap().collectEntries { name, cell -> [name, cell.double ? cell.toDouble() : cell ?: null] }
            }
        }
    }

    /** This, if the command succeeded. */
    Wmcd ok() {
        assert status == 0, toString()
        this
    }

    /** True if the input was refused with status 2, no stack trace, and all these words; otherwise it fails. */
    boolean refused(String... words) {
        if (status != 2 || err.contains('\tat ') || !words.every { err.contains(it) }) {
            throw new AssertionError("Expected a refusal with $words, but got $this")
        }
        true
    }

    /** results.csv */
    List<Map<String, Object>> getRows() {
        csv(ok().results.resolve('results.csv'))
    }

    Map<String, Object> getRow() {
        assert rows.size() == 1
        rows[0]
    }

    /** The folders of the runs, by name. */
    List<Path> getRuns() {
        results.resolve('runs').toFile().listFiles().sort()*.toPath()
    }

    /** A file of the first run. */
    Path file(String name) {
        runs[0].resolve(name)
    }

    /** The first run's run.yaml. */
    Map getRecord() {
        new Yaml().load(Files.readString(ok().file('run.yaml')))
    }

    @Override
    String toString() {
        "status $status\n$out$err"
    }
}
