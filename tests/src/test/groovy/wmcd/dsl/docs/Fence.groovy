package wmcd.dsl.docs

import java.nio.file.Files
import java.nio.file.Path

/** A fenced block of a Markdown page, with the comments on the lines just above it. */
class Fence {
    Path page
    int line
    String language
    String text
    Map<String, String> comments

    static List<Fence> of(Path page) {
        String all = Files.readString(page)
        (all =~ /(?ms)((?:^ *<!--[^\n]*-->\n)*)^ *```(\w*)[^\n]*\n(.*?)^ *```/).results().collect { match ->
            new Fence(page: page, line: all.take(match.start(2)).count('\n') + 1, language: match.group(2),
                    text: match.group(3).stripIndent(true),
                    comments: (match.group(1) =~ /<!--\s*(\w+):?\s*(.*?)\s*-->/).collect()
                            .collectEntries { [it[1], it[2]] })
        }
    }

    /** Splits a line as a shell would, for quotes and comments. */
    static List<String> words(String line) {
        line.findAll(/(?:'[^']*'|"[^"]*"|[^\s'"])+/).takeWhile { !it.startsWith('#') }
                .collect { word -> word.replaceAll(/'([^']*)'|"([^"]*)"/) { it[1] ?: it[2] ?: '' } }
    }

    /** The arguments of each line that calls wmcd. */
    List<List<String>> getCommands() {
        text.replace('\\\n', ' ').readLines().collect(Fence::words)
                .findAll { it && it[0] ==~ /(\.\/|bin\/)?wmcd/ }*.tail()
    }

    @Override
    String toString() {
        "$page:$line"
    }
}
