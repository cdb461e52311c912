package wmcd.dsl.script

import groovy.transform.CompileStatic

/** The words of one topic, as methods marked {@link Word}. Each run is described to new instances. */
@CompileStatic
abstract class Words {
    /** The run that is being described. */
    Setup setup

    /** Called when the `simulation` block ends, whether or not it used any of these words. */
    @SuppressWarnings('EmptyMethodInAbstractClass')
    void finish() {
    }
}
