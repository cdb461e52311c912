package wmcd.dsl.run

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import java.nio.channels.FileChannel
import java.nio.file.Files
import java.nio.file.Path
import java.nio.file.StandardOpenOption
import java.util.concurrent.ConcurrentHashMap

/** The right to write a run. The operating system holds it, and so frees it however its process ends. */
@CompileStatic
@PackageScope
class RunLock implements Closeable {
    static final String FILE = '.lock'

    // Closing any channel to a file drops the whole process's lock on it, so a second is never opened.
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet()

    private final Path file
    private FileChannel channel

    private RunLock(Path file) {
        this.file = file
    }

    /** Null if another has it. */
    static RunLock acquire(Path folder) {
        Files.createDirectories(folder)
        RunLock lock = new RunLock(folder.toRealPath().resolve(FILE))
        if (!HELD.add(lock.file)) {
            return null
        }
        boolean taken = false
        try {
            taken = lock.take()
        } finally {
            if (!taken) {
                lock.close()
            }
        }
        taken ? lock : null
    }

    @Override
    void close() {
        try {
            channel?.close()
        } finally {
            HELD.remove(file)
        }
    }

    @PackageScope
    boolean take() {
        channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)
        try {
            return channel.tryLock() != null
        } catch (IOException e) {
            throw new IOException("$file cannot be locked ($e.message), so two processes might write one run: "
                    + 'choose an --out on a file system with locks, or have it mounted with them', e)
        }
    }
}
