package wmcd.dsl.script

import groovy.transform.CompileStatic

/** Words that give something to measure. */
@CompileStatic
class ObservableWords extends Words {
}
