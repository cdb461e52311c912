package wmcd.dsl.script

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import wmcd.system.Vec

/** Reads a direction in space. */
@CompileStatic
@PackageScope
class Directions {
    private static final Map<String, Vec> AXES = [x: new Vec(1, 0, 0), y: new Vec(0, 1, 0), z: new Vec(0, 0, 1)]

    /** A unit vector, from the name of an axis or from a vector of any length. */
    static Vec of(Argument given) {
        Vec direction = given.list || given.raw instanceof Vec ? given.vector() : AXES[String.valueOf(given.raw)]
        if (direction == null || direction.norm() == 0) {
            throw given.mustBe("'x', 'y', 'z', or a vector that is not zero, such as [1, 1, 0]")
        }
        direction.unit()
    }
}
