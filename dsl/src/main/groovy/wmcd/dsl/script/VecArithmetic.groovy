package wmcd.dsl.script

import groovy.transform.CompileStatic
import wmcd.system.Vec

/** Lets a script write `0.5 * v` as well as `v * 0.5`. Groovy finds it through META-INF/groovy. */
@CompileStatic
class VecArithmetic {
    static Vec multiply(Number factor, Vec vector) {
        vector.multiply(factor.doubleValue())
    }
}
