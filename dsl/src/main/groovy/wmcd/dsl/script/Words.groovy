package wmcd.dsl.script

import groovy.transform.CompileStatic
import groovy.transform.PackageScope

/** The words of one topic, as methods marked {@link Word}. Each run is described to new instances. */
@CompileStatic
@PackageScope
abstract class Words {
    /** The run that is being described. */
    Setup setup

    /** Called when the `simulation` block ends, whether or not it used any of these words. */
    @SuppressWarnings('EmptyMethodInAbstractClass')
    void finish() {
    }
}
