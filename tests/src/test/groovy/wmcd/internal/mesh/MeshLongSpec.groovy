package wmcd.internal.mesh

import static wmcd.energy.LennardJones.PAPER_SIGMA
import static wmcd.internal.mesh.MeshDynamicsSpec.BARKER
import static wmcd.internal.mesh.MeshDynamicsSpec.MESH
import static wmcd.internal.mesh.MeshDynamicsSpec.MOVES
import static wmcd.internal.mesh.MeshRuns.agree

import spock.lang.Specification
import wmcd.Dynamics
import wmcd.Simulation
import wmcd.build.Chains
import wmcd.energy.Fene
import wmcd.energy.LennardJones
import wmcd.fluid.FarField
import wmcd.fluid.Flow
import wmcd.fluid.Hydrodynamics
import wmcd.reference.Case
import wmcd.reference.ChainMeasures
import wmcd.reference.Mean
import wmcd.system.Configuration

/** Dense boxes, with the mesh and with moves alone. */
class MeshLongSpec extends Specification {
    static final Case SOLUTION = Case.SMALL_SOLUTION
    static final Fene MELT_BOND = new Fene(30 * 1.2 / PAPER_SIGMA**2, 1.5 * PAPER_SIGMA)
    static final LennardJones MELT_PAIR = LennardJones.wca(1.2, PAPER_SIGMA)

    def 'chains and shear waves move as with moves alone, and the energy is as far off as stated'() {
        when:
        def (mesh, moves) = [MESH, MOVES].collect { fluid ->
            def dynamics = BARKER.withFluid(fluid).withCalibration(0.002)
            def simulation = SOLUTION.simulation(dynamics, 1)
            simulation.equilibration(dynamics).advanceTo(200)
            def stage = simulation.stage(dynamics)
            def energy = new Mean()
            def shearWaves = MeshRuns.shearWaves(SOLUTION.box(), 1)
            def waves = MeshRuns.meanChange(simulation, stage, 1, 2000) { before, after ->
                energy.add(simulation.state().energy() / SOLUTION.size() / dynamics.temperature())
                shearWaves.of(before, after)
            }
            def chains = SOLUTION.measure(simulation, stage, 400)
            [centre: chains.centre, ends: chains.ends, bond: chains.bond, waves: waves, energy: energy,
             stated: stage.report().chosen().meshEnergyError]
        }
        double low = moves.energy.value() - mesh.energy.value()

        then:
        ['centre', 'ends', 'bond', 'waves'].findAll { !agree(mesh[it], moves[it], 0.01, 0.05) } == []
        Math.abs(low - mesh.stated) < mesh.stated + 4 * Math.hypot(moves.energy.error(), mesh.energy.error())
    }

    def 'the shear stress in a steady flow is that of moves alone'() {
        when:
        def (mesh, moves) = [MESH, MOVES].collect { fluid ->
            def dynamics = BARKER.withFluid(fluid).withFlow(Flow.shear(0.1))
            def simulation = SOLUTION.simulation(dynamics, 1)
            def stage = simulation.stage(dynamics)
            stage.advanceTo(200)
            MeshRuns.meanChange(simulation, stage, 0.37, 4000) { before, after -> simulation.state().virial()[1] }
        }

        then:
        agree(mesh, moves, 0.01, 0.05)
    }

    def 'at the accuracies that the benchmark times, #what moves as it does with moves alone'() {
        given:
        def built = Chains.of(system.chains(), system.beads(), system.box(), bond, pair, 1)
        def exact = Dynamics.standard().withFluid(Hydrodynamics.standard().withFarField(FarField.MOVES))
        def simulation = new Simulation(built.start(), built.forces(), exact, 1)
        simulation.equilibration(exact).advanceTo(50)

        when:
        def moves = measure(system, simulation, exact, time)
        def meshes = [0.01, 0.03].collectEntries {
            [it, measure(system, simulation, Dynamics.standard().withAccuracy(it), time)]
        }

        then: 'the four standard errors are under 1.5% for a bead, and 8% for the rest'
        meshes.values()*.farField == ['mesh', 'mesh']
        meshes.every { accuracy, mesh -> agree(mesh.bead, moves.bead, accuracy, 0.015) }
        meshes.every { accuracy, mesh ->
            ['centre', 'ends', 'bond', 'waves'].every { agree(mesh[it], moves[it], accuracy, 0.08) }
        }

        where:
        what                         | system                                  | bond       | pair               | time
        'a solution of 10,000 beads' | new Case(1000, 10, Case.SEMI_DILUTE)    | Fene.PAPER | LennardJones.PAPER | 250
        'a Kremer-Grest melt'        | new Case(50, 10, 0.85 / PAPER_SIGMA**3) | MELT_BOND  | MELT_PAIR          | 1000
    }

    private static Map measure(Case system, Simulation simulation, Dynamics dynamics, int time) {
        def stage = simulation.stage(dynamics)
        def (bead, waves) = [new Mean(), new Mean()]
        def (diffusion, shearWaves) = [MeshRuns.diffusion(1), MeshRuns.shearWaves(system.box(), 1)]
        def chains = new ChainMeasures(system.beads(), time.intdiv(5), {
            5.times {
                def before = Configuration.coordinatesOf(simulation.state())
                stage.advanceTo(stage.elapsed() + 1)
                def after = Configuration.coordinatesOf(simulation.state())
                waves.add(shearWaves.of(before, after))
                bead.add(diffusion.of(before, after))
            }
            Configuration.coordinatesOf(simulation.state())
        })
        def found = [centre: chains.centre, ends: chains.ends, bond: chains.bond, bead: bead, waves: waves,
                     farField: stage.report().chosen().farField]
        println "$system, accuracy ${stage.report().chosen().accuracy}: $found"
        found
    }
}
