package wmcd.dsl.cli

import groovy.transform.CompileStatic

/** One verb of the command, with its options as fields. */
@CompileStatic
interface Subcommand {
    /** Returns the exit status. */
    int execute(Main main)
}
