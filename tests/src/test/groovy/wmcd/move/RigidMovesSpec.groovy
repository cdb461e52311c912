package wmcd.move

import spock.lang.Specification
import wmcd.Dynamics
import wmcd.Simulation
import wmcd.build.Shapes
import wmcd.energy.ForceField
import wmcd.energy.Harmonic
import wmcd.energy.Trap
import wmcd.observe.Observables
import wmcd.observe.Sampled
import wmcd.reference.Mean
import wmcd.system.Box
import wmcd.system.Configuration
import wmcd.system.Topology
import wmcd.system.Vec

class RigidMovesSpec extends Specification {
    static final Dynamics NONE = Dynamics.standard().withBuiltInMoves(false).withCalibration(0)

    /** The beads on a circle, one apart, so that a ring closes. */
    static Simulation onCircle(Topology molecule, Box box = Box.UNBOUNDED) {
        int beads = molecule.beadCount()
        double radius = 0.5 / Math.sin(Math.PI / beads)
        double[] xyz = (0..<beads).collectMany {
            [radius * Math.cos(2 * Math.PI * it / beads), radius * Math.sin(2 * Math.PI * it / beads), 0]
        }
        def forces = new ForceField(molecule).withBonds(new Harmonic(100, 1))
        new Simulation(new Configuration(molecule, box, xyz), forces, NONE, 1)
    }

    static List<Double> bondLengths(Simulation simulation) {
        def (state, topology) = [simulation.state(), simulation.state().topology()]
        (0..<topology.bondCount()).collect {
            (state.position(topology.bondEnd(it, 0)) - state.position(topology.bondEnd(it, 1))).norm()
        }
    }

    def '#move alone give a freely jointed #shape its exact size, in a box much smaller than it'() {
        given:
        def simulation = onCircle(Shapes."$shape"(['A'] * 12, 'A'), Box.cube(2))

        when:
        def rg2 = Sampled.over(simulation, NONE.withMove(source), 25_000, 1, Observables.ofAll().rg2()).scalar('rg2')

        then:
        Math.abs(rg2.value() - exact) < 4 * rg2.error()
        rg2.error() < 0.007 * exact
        bondLengths(simulation).every { Math.abs(it - 1) < 1e-9 }

        where:
        move          | source               | shape   | exact
        'pivots'      | Pivot.atRate(1)      | 'chain' | (12 * 12 - 1) / (6 * 12)
        'crankshafts' | Crankshaft.atRate(1) | 'ring'  | (12 + 1) / 12
    }

    def '#move change no bond of a #shape'() {
        given:
        def simulation = onCircle(molecule)
        def before = bondLengths(simulation)

        when:
        def stage = simulation.stage(NONE.withMove(source))
        stage.advanceTo(100)

        then:
        stage.report().attempts() > 250
        [before, bondLengths(simulation)].transpose().every { old, now -> Math.abs(old - now) < 1e-9 }

        where:
        [move, shape] << [['pivots', 'crankshafts', 'whole moves'], ['comb', 'lasso', 'triangle']].combinations()
                .findAll { it != ['pivots', 'triangle'] }
        source = [pivots: Pivot.atRate(1), crankshafts: Crankshaft.atRate(1)][move] ?: WholeMolecule.atRate(1, 1, 1)
        molecule = shape == 'comb' ? Shapes.comb(['A'] * 7, 2, ['A'] * 3, 'A')
                : graph([[0, 1], [1, 2], [2, 0]] + (shape == 'lasso' ? [[2, 3], [3, 4], [4, 5]] : []))
    }

    static Topology graph(List<List<Integer>> bonds) {
        def builder = Topology.builder()
        (0..bonds.flatten().max()).each { builder.addBead('A') }
        bonds.each { builder.addBond(it[0], it[1], 'A') }
        builder.build()
    }

    def 'whole-molecule moves give a rod with one end in a trap the exact spread, and every direction alike'() {
        given:
        def simulation = onCircle(Shapes.chain(['A', 'A'], 'A'))
        def trap = new Trap({ it == 0 }, new Vec(2, 2, 2), { Vec.ZERO })
        def stage = simulation.stage(NONE.withMove(WholeMolecule.atRate(4, 1.5, 2)).withField(trap))
        def (spread, tilt) = [new Mean(), new Mean()]

        when:
        for (time in 1..8000) {
            stage.advanceTo(time)
            spread.add(simulation.state().position(0).norm2())
            tilt.add((simulation.state().position(1) - simulation.state().position(0)).z()**2)
        }

        then:
        spread.agrees(3 * 1.2 / 2, 0.07)
        tilt.agrees(1 / 3, 0.07)
    }

    def 'equilibration of a #shape uses #moves'() {
        expect:
        onCircle(Shapes."$shape"(['A'] * 12, 'A')).equilibration(Dynamics.standard()).report().moves()*.name()
                .findAll { it in ['pivot', 'crankshaft'] } == [moves]

        where:
        shape   | moves
        'chain' | 'pivot'
        'ring'  | 'crankshaft'
    }
}
