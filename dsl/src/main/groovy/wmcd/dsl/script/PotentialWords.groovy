package wmcd.dsl.script

import groovy.transform.CompileStatic
import wmcd.energy.Fene
import wmcd.energy.ForceField
import wmcd.energy.Harmonic
import wmcd.energy.LennardJones
import wmcd.energy.Potential

/** Words for the energies of bonds and pairs. A later statement overrides an earlier one. */
@CompileStatic
class PotentialWords extends Words {
    private static final double CUTOFF_PER_SIGMA = 2.5d

    @Word(scope = Scope.SIMULATION, values = 1, keys = ['type'], example = 'bonds fene()')
    void bonds(Call call) {
        Potential potential = call[0].of(Potential, 'a potential, such as fene() or harmonic()')
        if (potential instanceof LennardJones) {
            throw call[0].mustBe('a potential that holds beads together, such as fene() or harmonic()')
        }
        String type = call.has('type') ? call['type'].text() : null
        setup.changeForces(call.place) { ForceField forces ->
            type == null ? forces.withBonds(potential) : forces.withBonds(type, potential)
        }
    }

    @Word(scope = Scope.SIMULATION, values = 1, keys = ['types'], example = 'pairs wca()')
    void pairs(Call call) {
        Potential potential = call[0].of(Potential, 'a potential, such as wca() or lennardJones()')
        List<String> types = call.has('types') ? call['types'].items()*.text() : null
        if (types != null && types.size() != 2) {
            throw call['types'].mustBe("two types of bead, as in ['A', 'B']")
        }
        setup.changeForces(call.place) { ForceField forces ->
            types == null ? forces.withPairs(potential) : forces.withPairs(types[0], types[1], potential)
        }
    }

    @Word(keys = ['k', 'r0'], example = 'bonds fene(k: 30, r0: 1.5)')
    Potential fene(Call call) {
        new Fene(call.get('k', Fene.PAPER.k()).positive(), call.get('r0', Fene.PAPER.r0()).positive())
    }

    @Word(keys = ['k', 'r0'], example = 'bonds harmonic(k: 100, r0: 1)')
    Potential harmonic(Call call) {
        new Harmonic(call.get('k', Harmonic.PAPER.k()).positive(), call.get('r0', Harmonic.PAPER.r0()).nonNegative())
    }

    @Word(keys = ['epsilon', 'sigma'], example = 'pairs wca(epsilon: 1, sigma: 1)')
    Potential wca(Call call) {
        LennardJones.wca(call.get('epsilon', 1).positive(), call.get('sigma', LennardJones.PAPER_SIGMA).positive())
    }

    @Word(keys = ['epsilon', 'sigma', 'cutoff'], example = 'pairs lennardJones(epsilon: 1, sigma: 1, cutoff: 2.5)')
    Potential lennardJones(Call call) {
        double sigma = call.get('sigma', LennardJones.PAPER_SIGMA).positive()
        double cutoff = call.get('cutoff', CUTOFF_PER_SIGMA * sigma).positive()
        new LennardJones(call.get('epsilon', 1).positive(), sigma, cutoff)
    }
}
