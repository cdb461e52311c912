package wmcd.dsl.script

import groovy.transform.CompileStatic
import wmcd.build.Shapes
import wmcd.energy.AnglePotential
import wmcd.energy.ForceField
import wmcd.energy.KratkyPorod
import wmcd.energy.TabulatedAngle
import wmcd.system.Configuration
import wmcd.system.InputException
import wmcd.system.Snapshot
import wmcd.system.Topology

/** Words for the energy of a bend θ between two bonds, which is 0 where they are in line. */
@CompileStatic
class BendingWords extends Words {
    @Word(scope = Scope.SIMULATION, values = 1, keys = ['type'], example = 'angles kratkyPorod(k: 6)')
    void angles(Call call) {
        AnglePotential potential = call[0].of(AnglePotential, 'a bending energy, such as kratkyPorod(k: 6), '
                + 'harmonicBend(k: 20, theta0: 1) or bend { theta -> 3 * theta**2 }')
        String type = call.has('type') ? Strand.typeName(call['type']) : null
        setup.changeForces(call.place) { ForceField forces ->
            type == null ? forces.withAngles(potential) : forces.withAngles(type, potential)
        }
        setup.changeSystem(call.place) { Snapshot system -> withAngles(system, call) }
    }

    @Word(keys = ['k'], example = 'angles kratkyPorod(k: 6)')
    AnglePotential kratkyPorod(Call call) {
        new KratkyPorod(call['k'].nonNegative())
    }

    @Word(keys = ['k', 'theta0'], example = 'angles harmonicBend(k: 20, theta0: Math.toRadians(70))')
    AnglePotential harmonicBend(Call call) {
        TabulatedAngle.harmonic(call['k'].nonNegative(), call.get('theta0', 0).number())
    }

    @Word(block = true, example = 'angles bend { theta -> 3 * theta**2 }')
    AnglePotential bend(Call call) {
        Closure block = call.block()
        if (block.maximumNumberOfParameters != 1) {
            throw call.misuse('The block of `bend` is given one thing, the bend in radians')
        }
        new TabulatedAngle({ double theta ->
            Object energy = block.call(theta)
            if (energy !instanceof Number) {
                throw call.error("The block of `bend` gave ${energy == null ? 'nothing' : Argument.show(energy)} at "
                        + "θ = ${InputException.show(theta)}: end it with a number")
            }
            ((Number) energy).doubleValue()
        })
    }

    /** A file that lists no angles gets one wherever a bead has just two bonds. */
    private Snapshot withAngles(Snapshot system, Call call) {
        if (system.topology().angleCount() > 0) {
            return system
        }
        Topology topology = Shapes.withStrandAngles(system.topology())
        if (topology.angleCount() == 0) {
            setup.warnings << "$call.place: `angles` does nothing, as no bead has just two bonds".toString()
        }
        new Configuration(topology, system.box(), Configuration.coordinatesOf(system))
    }
}
