package wmcd.dsl.results

import groovy.transform.CompileStatic
import groovy.transform.PackageScope

import java.nio.charset.Charset

/** Stored files are written in UTF-8, but may come back from an editor or a spreadsheet with a byte-order mark. */
@CompileStatic
@PackageScope
final class Unicode {
    private static final int MARK = 0xFEFF

    private Unicode() { }

    /** Bytes that are not text make it throw, rather than turn into other text. */
    static Reader reader(InputStream source) {
        InputStream bytes = new BufferedInputStream(source)
        bytes.mark(2)
        int first = bytes.read()
        int second = bytes.read()
        bytes.reset()
        String charset = first == 0xFE || first == 0 ? 'UTF-16BE' : first == 0xFF || second == 0 ? 'UTF-16LE' : 'UTF-8'
        Reader text = new BufferedReader(new InputStreamReader(bytes, Charset.forName(charset).newDecoder()))
        text.mark(1)
        while (text.read() == MARK) {
            text.mark(1)
        }
        text.reset()
        return text
    }
}
