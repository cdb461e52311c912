package wmcd.dsl

import java.nio.charset.StandardCharsets
import java.nio.file.Files
import java.nio.file.Path

/** Compares results folders. */
class Folders {
    /** A digest of every result, by path: timings are left out, and the checkpoints, which hold timings. */
    static Map<String, Object> contents(Path results) {
        Map<String, Object> contents = new TreeMap<>()
        results.resolve('runs').toFile().eachFileRecurse { File file ->
            if (file.file && !file.name.startsWith('checkpoint') && !file.name.startsWith('.')) {
                String text = Files.readString(file.toPath(), StandardCharsets.ISO_8859_1)
                contents[results.relativize(file.toPath()).toString()] = text.replaceAll(/cpu_seconds: .*/, '').md5()
            }
        }
        contents['results.csv'] = untimed(Wmcd.csv(results.resolve('results.csv')))
        contents
    }

    static List<Map> untimed(List<Map> rows) {
        rows.collect { row -> row.findAll { it.key != 'cpu_seconds' } }
    }
}
