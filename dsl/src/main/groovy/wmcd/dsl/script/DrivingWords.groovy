package wmcd.dsl.script

import groovy.transform.CompileStatic

/** Words for flow, external forces, walls and bending. */
@CompileStatic
class DrivingWords extends Words {
}
