package wmcd.bench

import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir
import wmcd.Simulation
import wmcd.reference.Case

class StartSpec extends Specification {
    @TempDir
    Path folder

    def 'a large solution has the energy per bead of its tile, and its chains are stored in no order of place'() {
        given:
        def (tile, large) = [300, 2400].collect { Model.solution(it, 10, Case.SEMI_DILUTE) }

        when:
        def (one, tiled) = [tile, large].collect { Start.write(it, folder.resolve(it.key()), 3000) }
        def (small, whole) = [one, tiled].collect {
            new Simulation(it, tile.forces(it.topology()), Case.FAST, 1).state().energy() / it.beadCount()
        }
        def hops = (10..<large.size()).step(10).collect {
            tiled.box().nearestImage(tiled.position(it) - tiled.position(it - 10)).norm() / tiled.box().shortestSide()
        }

        then: 'two random points of a periodic cube are 0.480 of its side apart, give or take 0.139'
        Math.abs(whole / small - 1) < 1e-9
        Math.abs(hops.average() - 0.480) < 4 * 0.139 / Math.sqrt(hops.size())
    }
}
