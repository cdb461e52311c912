package wmcd.io

import java.nio.file.Files
import java.nio.file.Path
import java.util.zip.GZIPOutputStream
import spock.lang.Specification
import spock.lang.TempDir
import wmcd.system.InputException

/** What the specifications of the readers share. */
abstract class ReaderSpecification extends Specification {
    @TempDir
    Path dir

    Path write(String name, content) {
        Files.write(dir.resolve(name), content instanceof byte[] ? content : content.toString().getBytes('UTF-8'))
    }

    Loaded load(String name, content, SystemReader reader = new SystemReader()) {
        reader.read(write(name, content))
    }

    /** The message, without the file's folder. */
    String refusal(String name, content, SystemReader reader = new SystemReader()) {
        try {
            return 'not refused: ' + load(name, content, reader).summary()
        } catch (InputException e) {
            return e.message - "$dir$File.separator"
        }
    }

    static byte[] gzip(String text) {
        def bytes = new ByteArrayOutputStream()
        new GZIPOutputStream(bytes).withCloseable { it.write(text.getBytes('UTF-8')) }
        bytes.toByteArray()
    }
}
