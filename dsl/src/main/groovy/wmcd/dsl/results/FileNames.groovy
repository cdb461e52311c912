package wmcd.dsl.results

import groovy.transform.CompileStatic

import java.nio.charset.StandardCharsets
import java.util.zip.CRC32

/** File names from users' text. */
@CompileStatic
final class FileNames {
    private static final int LONGEST = 60

    private FileNames() { }

    /** A name that is safe on every system and has no dot. Text that had to be altered gets a checksum of its own. */
    static String of(String text) {
        String plain = text.replaceAll('[^A-Za-z0-9_-]+', '_')
        if (plain == text && !text.isEmpty() && text.length() <= LONGEST && !text.startsWith('-')) {
            return text
        }
        CRC32 checksum = new CRC32()
        checksum.update(text.getBytes(StandardCharsets.UTF_8))
        return plain.replaceFirst('^-', '_').take(LONGEST) + '-' + Long.toHexString(checksum.value)
    }

    /** Whether a stored name can only mean an entry of its own folder. */
    static boolean isEntry(String name) {
        !(name in ['', '.', '..']) && name.length() <= 255 && !(name =~ /[\/\\\p{Cntrl}\p{Cs}]/).find()
    }
}
