package wmcd.dsl.script

import groovy.transform.CompileStatic
import groovy.transform.TupleConstructor

/** Something that is done at an interval, in τ. */
@CompileStatic
@TupleConstructor(defaults = false)
class Periodic<T> {
    final Place place
    final double every
    final T what
}
