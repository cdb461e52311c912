package wmcd.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.zip.GZIPOutputStream;

/** Appends frames of text. Each is zipped on its own, which readers of gzip join, so a file can be cut between two. */
record TextAppender(FileChannel file, boolean zipped, Layout layout) implements Appender {
    private static final int BUFFER = 1 << 16;

    interface Layout {
        void write(Frame frame, Writer out) throws IOException;
    }

    @Override
    public void append(Frame frame) throws IOException {
        OutputStream end = new BufferedOutputStream(Channels.newOutputStream(file.position(file.size())), BUFFER) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
        try (Writer text =
                new BufferedWriter(new OutputStreamWriter(zipped ? new GZIPOutputStream(end) : end, UTF_8))) {
            layout.write(frame, text);
        }
    }
}
