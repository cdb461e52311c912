package wmcd

import static wmcd.Driven.ALL
import static wmcd.Driven.D0
import static wmcd.Driven.DRAINING
import static wmcd.Driven.KT
import static wmcd.Driven.agrees
import static wmcd.ExternalForceSpec.atOrigin
import static wmcd.ExternalForceSpec.overBeads

import spock.lang.Specification
import wmcd.energy.Landscape
import wmcd.energy.Trap
import wmcd.system.Vec

class ExternalForceLongSpec extends Specification {
    def 'beads lag behind a moving trap by their drag, and spread in it by kT/k'() {
        given:
        def trap = new Trap(ALL, new Vec(10, 20, 5), { new Vec(0.05 * it, 0, 0) })
        def driven = new Driven(atOrigin(100), DRAINING).run(7).change(DRAINING.withStageField(trap)).run(60)

        expect:
        agrees(driven.measure(4000, 4, overBeads { r, t -> 0.05d * (t - 7) - r.x() }).scalar('mean'),
                0.05 * KT / D0 / 10, 0.03)
        agrees(driven.measure(4000, 4, overBeads { r, t -> r.y()**2 }).scalar('mean'), KT / 20, 0.03)
    }

    def 'a potential given only by its values, with a hard floor, gives the barometric height'() {
        given:
        def gravity = new Landscape(ALL, { x, y, z, t -> z < -0.1d ? Double.POSITIVE_INFINITY : 6 * z }, false)
        def driven = new Driven(atOrigin(50), DRAINING.withField(gravity)).run(60)

        expect:
        agrees(driven.measure(4000, 4, overBeads { r, t -> r.z() + 0.1d }).scalar('mean'), KT / 6, 0.05)
    }
}
