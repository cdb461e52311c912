package wmcd.dsl.script

import groovy.transform.CompileStatic

/** Words that write configurations. */
@CompileStatic
class OutputWords extends Words {
}
