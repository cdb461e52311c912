package wmcd.io;

import java.util.List;
import wmcd.system.Configuration;

/**
 * A system from a file.
 *
 * @param summary what was read and what was left out, for the user
 * @param warnings what may be wrong with the file
 */
public record Loaded(Configuration system, String summary, List<String> warnings) {}
