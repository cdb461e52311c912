package wmcd.dsl.script

import groovy.transform.CompileStatic
import wmcd.build.Shapes
import wmcd.energy.AnglePotential
import wmcd.energy.ForceField
import wmcd.energy.KratkyPorod
import wmcd.energy.TabulatedAngle
import wmcd.system.Configuration
import wmcd.system.Snapshot
import wmcd.system.Topology

/** Words for the energy of a bend θ between two bonds, which is 0 where they are in line. */
@CompileStatic
class BendingWords extends Words {
    @Word(scope = Scope.SIMULATION, values = 1, keys = ['type'], example = 'angles kratkyPorod(k: 6)')
    void angles(Call call) {
        AnglePotential potential = call[0].raw instanceof ScriptedPotential
                ? ((ScriptedPotential) call[0].raw).forAngles()
                : call[0].of(AnglePotential, 'a bending energy, such as kratkyPorod(k: 6), '
                        + 'harmonicBend(k: 20, theta0: 1) or potential { theta -> … }')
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
