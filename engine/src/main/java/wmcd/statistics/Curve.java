package wmcd.statistics;

import java.util.List;

/** A table of at least one row. Its first column is exact, and is what the others are plotted against. */
public record Curve(String name, List<Column> columns) {
    public Curve {
        columns = List.copyOf(columns);
    }

    public Curve(String name, Column... columns) {
        this(name, List.of(columns));
    }

    public int rows() {
        return columns.get(0).values().size();
    }

    public Column column(String columnName) {
        return Results.find(columns, Column::name, columnName);
    }
}
