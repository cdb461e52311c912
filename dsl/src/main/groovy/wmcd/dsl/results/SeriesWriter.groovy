package wmcd.dsl.results

import groovy.transform.CompileStatic
import groovy.transform.PackageScope

import java.nio.channels.Channels
import java.nio.channels.FileChannel
import java.nio.file.Path
import java.nio.file.StandardOpenOption

/** Streams a stage's time series to its CSV, from the start or from the length that a checkpoint recorded. */
@CompileStatic
final class SeriesWriter implements Closeable {
    private final FileChannel channel
    private final OutputStream out
    private final int width

    @PackageScope
    SeriesWriter(Path file, List<String> columns, long keepBytes) {
        if (file.toFile().length() < keepBytes) {
            throw new DamagedFileException(file, 'it is shorter than the checkpoint says')
        }
        width = columns.size()
        channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)
        channel.truncate(keepBytes).position(keepBytes)
        out = new BufferedOutputStream(Channels.newOutputStream(channel))
        if (keepBytes == 0) {
            out.write(Csv.header(['time'] + columns))
        }
    }

    /** Adds a row. NaN marks a column that was not measured at this time. */
    void row(double time, double[] values) {
        if (values.length != width) {
            throw new IllegalArgumentException("A row of $values.length values, for $width columns")
        }
        List<Double> cells = new ArrayList<>(width + 1)
        cells.add(time)
        for (double value : values) {
            cells.add(value)
        }
        out.write(Csv.line(cells))
    }

    /** Puts every row so far on the disk, and returns the length to resume from. */
    long sync() {
        out.flush()
        channel.force(false)
        return channel.position()
    }

    @Override
    void close() {
        try {
            if (channel.open) {
                sync()
            }
        } finally {
            channel.close()
        }
    }
}
