package wmcd.dsl.results

import groovy.transform.CompileStatic
import wmcd.system.InputException

/** A file of a results folder is not as it was written. */
@CompileStatic
class DamagedFileException extends InputException {
    private static final long serialVersionUID = 1

    DamagedFileException(Object file, String cause) {
        super("$file is damaged: $cause. Restore it from a copy, or delete its folder and run the script again"
                .toString())
    }
}
