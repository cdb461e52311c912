package wmcd.dsl.results

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import wmcd.statistics.Column
import wmcd.statistics.Curve

import java.nio.file.Path

/** A curve in storage: its columns' names and units in YAML, and their numbers in a CSV or beside them. */
@CompileStatic
@PackageScope
final class CurveFormat {
    private CurveFormat() { }

    static Map<String, ?> write(Curve curve, Path file) {
        Map<String, List<Double>> numbers = numbersOf(curve)
        Csv.write(file, numbers.keySet().toList(), (List<List<?>>) numbers.values().toList().transpose())
        return [file: file.fileName.toString(), rows: curve.rows(), units: unitsOf(curve)]
    }

    static Map<String, ?> inline(Curve curve) {
        [units: unitsOf(curve), numbers: numbersOf(curve)]
    }

    static Curve read(String name, Fields stored, Path file) {
        Columns table = Columns.read(file)
        if (stored.whole('rows', table.rows.size()) != table.rows.size()) {
            throw new DamagedFileException(file, "it has ${table.rows.size()} rows, not ${stored.whole('rows')}")
        }
        Map<String, List<Double>> numbers = table.names.collectEntries { String column ->
            [(column): table.full(column).toList()]
        }
        return assemble(name, stored.map('units'), new Fields((Map<String, Object>) (Map) numbers, file.toString()))
    }

    static Curve readInline(String name, Fields stored) {
        assemble(name, stored.map('units'), stored.map('numbers'))
    }

    private static Curve assemble(String name, Fields units, Fields numbers) {
        List<Column> columns = units.values.keySet().collect { String column ->
            String errors = column + '_error'
            boolean measured = numbers.values.containsKey(errors) && !units.values.containsKey(errors)
            new Column(column, units.text(column), numbers.numbers(column), measured ? numbers.numbers(errors) : [])
        }
        numbers.require(columns.size() > 1 && columns[0].exact && columns[0].values(), 'it holds no curve')
        numbers.require(columns.every { Column column -> column.errors().every { double error -> error >= 0 } },
                'it has a negative error')
        Curve curve = new Curve(name, columns)
        numbers.require(numbersOf(curve).keySet() == numbers.values.keySet(), 'its columns are not those of run.yaml')
        return curve
    }

    private static Map<String, String> unitsOf(Curve curve) {
        curve.columns().collectEntries { Column column -> [(column.name()): column.unit()] }
    }

    private static Map<String, List<Double>> numbersOf(Curve curve) {
        Map<String, List<Double>> numbers = new LinkedHashMap<>()
        for (Column column : curve.columns()) {
            numbers.put(column.name(), column.values())
            if (!column.exact) {
                numbers.put(column.name() + '_error', column.errors())
            }
        }
        return numbers
    }
}
