package wmcd.io;

import java.nio.file.Path;
import wmcd.system.InputException;

/** A file that is being read, as errors name it. */
record Source(Path path) {
    /** The line of whatever has none: the file as a whole, or part of a binary one. */
    static final long NO_LINE = 0;

    /** At most, while a system is read and put together. */
    private static final double BYTES_PER_BEAD = 220;

    private static final double BYTES_PER_LINK = 110;

    /** Three coordinates of each must fit one array. */
    private static final long MOST_ROWS = Integer.MAX_VALUE / 4;

    InputException error(long line, String problem) {
        return new InputException(at(line, problem));
    }

    String at(long line, String text) {
        return path + (line == NO_LINE ? "" : ":" + line) + ": " + text;
    }

    /** Refuses counts of beads, and of bonds and angles, before anything is allocated for them. */
    void requireMemoryFor(long line, long beads, long links) {
        double needed = BYTES_PER_BEAD * beads + BYTES_PER_LINK * links;
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap || beads > MOST_ROWS || links > MOST_ROWS) {
            throw error(
                    line,
                    beads + " beads" + (links > 0 ? " with " + links + " bonds and angles" : "")
                            + " need about " + InputException.show(needed / 1e9)
                            + " GB of memory to read, and Java has "
                            + InputException.show(heap / 1e9)
                            + " GB: correct the count, or give it more, as with JAVA_OPTS=-Xmx8g");
        }
    }

    /** Text from the file, made short and safe for a message. */
    static String quote(String text) {
        String shown = text.length() > 60 ? text.substring(0, 57) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }
}
