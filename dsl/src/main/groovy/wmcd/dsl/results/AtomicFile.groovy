package wmcd.dsl.results

import groovy.transform.CompileStatic

import java.nio.channels.Channels
import java.nio.channels.FileChannel
import java.nio.charset.StandardCharsets
import java.nio.file.Files
import java.nio.file.Path
import java.nio.file.StandardCopyOption
import java.nio.file.StandardOpenOption
import java.util.concurrent.ThreadLocalRandom

/** Replaces a file whole or not at all, whatever kills the process or fills the disk. */
@CompileStatic
final class AtomicFile {
    /** What fills a file. */
    interface Content {
        void writeTo(OutputStream out) throws IOException
    }

    private AtomicFile() { }

    static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8))
    }

    static void write(Path file, byte[] bytes) {
        stream(file, (OutputStream out) -> out.write(bytes))
    }

    static void stream(Path file, Content content) {
        Path parent = file.toAbsolutePath().parent
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent)
        }
        // Tasks on several machines may write one file at once, so each has a draft of its own.
        Path draft = parent.resolve('.' + Long.toHexString(ThreadLocalRandom.current().nextLong()) + '.tmp')
        try {
            try (FileChannel channel = FileChannel.open(
                    draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel))
                content.writeTo(out)
                out.flush()
                channel.force(false)
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE)
        } finally {
            draft.toFile().delete()
        }
    }
}
