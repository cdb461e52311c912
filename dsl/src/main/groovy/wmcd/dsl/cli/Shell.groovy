package wmcd.dsl.cli

import groovy.transform.CompileStatic
import groovy.transform.PackageScope

/** Text that a shell reads as it is. */
@CompileStatic
@PackageScope
class Shell {
    static String quote(String word) {
        word ==~ /[A-Za-z0-9_\/.,:=+@%-]+/ ? word : "'" + word.replace("'", "'\\''") + "'"
    }

    static String line(List<String> words) {
        words.collect { String word -> quote(word) }.join(' ')
    }
}
