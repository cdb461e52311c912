package wmcd.dsl.results

import groovy.transform.CompileStatic

import java.nio.file.Path

/** A stored table of numbers, in memory. NaN stands for an empty cell. */
@CompileStatic
final class Columns {
    final List<String> names = []
    final List<double[]> rows = []
    private final Path file

    private Columns(Path file) {
        this.file = file
    }

    static Columns read(Path file) {
        Columns table = new Columns(file)
        Csv.read(file, table.names::addAll, (double[] row) -> table.rows.add(row))
        return table
    }

    /** A column that must have no empty cell. */
    double[] full(String name) {
        int index = names.indexOf(name)
        if (index < 0) {
            throw new DamagedFileException(file, "it has no column '$name'")
        }
        double[] column = new double[rows.size()]
        for (int i = 0; i < column.length; i++) {
            column[i] = rows.get(i)[index]
            if (Double.isNaN(column[i])) {
                throw new DamagedFileException(file, "column '$name' has an empty cell")
            }
        }
        return column
    }
}
