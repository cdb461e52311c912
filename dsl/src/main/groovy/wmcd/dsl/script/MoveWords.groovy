package wmcd.dsl.script

import groovy.transform.CompileStatic
import org.codehaus.groovy.control.customizers.CompilationCustomizer

/** Words for scripted moves, wavelets and acceptance rules. */
@CompileStatic
class MoveWords extends Words {
    /** Applied to every script, after its arithmetic has been made double. */
    static List<CompilationCustomizer> customizers() {
        []
    }
}
