package wmcd.dsl.results

import groovy.transform.CompileStatic
import org.apache.commons.csv.CSVFormat
import org.apache.commons.csv.CSVParser
import org.apache.commons.csv.CSVRecord

import java.nio.charset.StandardCharsets
import java.nio.file.Files
import java.nio.file.NoSuchFileException
import java.nio.file.Path
import java.util.function.Consumer
import java.util.regex.Pattern

/** The one dialect of every table: UTF-8, commas, LF, text in quotes, and an empty cell for no value. */
@CompileStatic
final class Csv {
    private static final Pattern PLAIN_NAME = ~/\p{L}[\p{L}\p{N}_.]*/
    private static final String FORMULA_STARTS = '=+-@\t\r'
    private static final CSVFormat FORMAT = CSVFormat.DEFAULT.builder().setIgnoreSurroundingSpaces(true).get()

    private Csv() { }

    static void write(Path file, List<String> columns, Iterable<? extends List<?>> rows) {
        AtomicFile.stream(file) { OutputStream out ->
            out.write(header(columns))
            for (List<?> row : rows) {
                out.write(line(row))
            }
        }
    }

    static byte[] header(List<String> columns) {
        StringJoiner line = new StringJoiner(',', '', '\n')
        for (String name : columns) {
            line.add(PLAIN_NAME.matcher(name).matches() ? name : quoted(name))
        }
        return line.toString().getBytes(StandardCharsets.UTF_8)
    }

    static byte[] line(List<?> cells) {
        StringJoiner line = new StringJoiner(',', '', '\n')
        for (Object value : cells) {
            line.add(cell(value))
        }
        return line.toString().getBytes(StandardCharsets.UTF_8)
    }

    /** Streams a table of numbers, with NaN for an empty cell. */
    static void read(Path file, Consumer<List<String>> header, Consumer<double[]> rows) {
        try (InputStream bytes = Files.newInputStream(file); CSVParser parser = FORMAT.parse(Unicode.reader(bytes))) {
            int width = 0
            for (CSVRecord record : parser) {
                if (width == 0) {
                    width = record.size()
                    if (width < 2 || record.toList().toSet().size() < width) {
                        throw new DamagedFileException(file, 'its first line should be distinct names, with commas')
                    }
                    header.accept(record.toList().collect { String name -> unguarded(name) })
                } else {
                    rows.accept(numbers(record, width, file))
                }
            }
            if (width == 0) {
                throw new DamagedFileException(file, 'it is empty')
            }
        } catch (NoSuchFileException ignored) {
            throw new DamagedFileException(file, 'it is missing')
        } catch (IOException | UncheckedIOException e) {
            throw new DamagedFileException(file, "it cannot be read as CSV ($e.message)")
        }
    }

    private static double[] numbers(CSVRecord record, int width, Path file) {
        if (record.size() != width) {
            throw new DamagedFileException(file, "line $record.recordNumber has ${record.size()} cells, not $width")
        }
        double[] row = new double[width]
        for (int i = 0; i < width; i++) {
            String text = record.get(i)
            row[i] = parse(text)
            if (!text.isEmpty() && (Double.isNaN(row[i]) || Math.abs(row[i]) > Numbers.LARGEST)) {
                throw new DamagedFileException(file, "cell ${i + 1} of line $record.recordNumber is not a number")
            }
        }
        return row
    }

    private static double parse(String text) {
        try {
            return text.isEmpty() ? Double.NaN : Double.parseDouble(text)
        } catch (NumberFormatException ignored) {
            return Double.NaN
        }
    }

    private static String cell(Object value) {
        if (value instanceof Long || value instanceof Boolean) {
            return value.toString()
        }
        if (value instanceof Number) {
            double number = ((Number) value).doubleValue()
            return Double.isFinite(number) ? Numbers.exact(number) : ''
        }
        return value == null ? '' : quoted(value.toString())
    }

    /** A spreadsheet runs a cell that starts like a formula even inside quotes; an apostrophe keeps it text. */
    private static String quoted(String text) {
        (startsFormula(text) ? '"\'' : '"') + text.replace('"', '""') + '"'
    }

    private static String unguarded(String text) {
        text.startsWith("'") && startsFormula(text.substring(1)) ? text.substring(1) : text
    }

    private static boolean startsFormula(String text) {
        !text.isEmpty() && FORMULA_STARTS.indexOf((int) text.charAt(0)) >= 0
    }
}
