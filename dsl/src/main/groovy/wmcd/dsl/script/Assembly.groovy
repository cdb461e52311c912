package wmcd.dsl.script

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import java.util.function.Consumer
import java.util.function.LongFunction
import org.apache.commons.rng.UniformRandomProvider
import wmcd.build.Blueprint
import wmcd.system.Box
import wmcd.system.Snapshot

/** The parts and the box that a script has named, which are put together only when its run is built. */
@CompileStatic
@PackageScope
class Assembly {
    private static final double TEMPERATURE = 1.2d

    private final Setup setup
    private final List<Consumer<Blueprint>> parts = []
    private double beads
    private LongFunction<Box> box

    Assembly(Setup setup) {
        this.setup = setup
    }

    /** Adds a part, given how many beads it has, or 0 if only building can tell. */
    void add(Place where, double partBeads, Consumer<Blueprint> part) {
        beads += partBeads
        if (!parts) {
            setup.system(where) { UniformRandomProvider random -> build(random) }
        }
        parts.add({ Blueprint blueprint -> where.blame { part.accept(blueprint) } } as Consumer<Blueprint>)
    }

    /** Sets the box, as a function of the number of beads. */
    void box(Place where, LongFunction<Box> forBeads) {
        if (box != null) {
            throw where.error("The box is already set, at $setup.boxPlace: keep one of the two")
        }
        setup.boxPlace = where
        box = forBeads
    }

    private Snapshot build(UniformRandomProvider random) {
        Blueprint blueprint = new Blueprint()
        parts*.accept(blueprint)
        Box chosen = box == null ? Box.UNBOUNDED : setup.boxPlace.blame { box.apply(blueprint.beadCount()) }
        blueprint.place(setup.buildForces(blueprint.topology()), chosen, TEMPERATURE, random.nextLong())
    }
}
