package wmcd.dsl.script

import groovy.transform.CompileStatic

/** Words that make beads and their box. */
@CompileStatic
class SystemWords extends Words {
}
