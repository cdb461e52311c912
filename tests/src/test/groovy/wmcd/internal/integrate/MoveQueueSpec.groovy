package wmcd.internal.integrate

import spock.lang.Specification
import wmcd.Driven
import wmcd.Dynamics
import wmcd.Simulation
import wmcd.build.Blueprint
import wmcd.build.Chains
import wmcd.build.Shapes
import wmcd.energy.Electrostatics
import wmcd.energy.Fene
import wmcd.energy.ForceField
import wmcd.energy.Harmonic
import wmcd.energy.KratkyPorod
import wmcd.energy.LennardJones
import wmcd.energy.VaryingForce
import wmcd.fluid.Flow
import wmcd.fluid.FreeDraining
import wmcd.fluid.Hydrodynamics
import wmcd.internal.hamiltonian.Displacement
import wmcd.internal.hamiltonian.Hamiltonian
import wmcd.move.BrownianMoves
import wmcd.move.LocalMove
import wmcd.move.Scene
import wmcd.system.Box
import wmcd.system.RandomStream
import wmcd.system.Topology
import wmcd.system.Vec

/** Moves that are made in batches must give the very bits that they give one at a time. */
class MoveQueueSpec extends Specification {
    static final Dynamics CHOSEN = Dynamics.standard().withAccuracy(0.05)
    static final Hydrodynamics FLUID = Hydrodynamics.standard()
    static final Dynamics SMART = Dynamics.standard().withFluid(FLUID.withAmplitude(0.9)).withCalibration(0)
    static final Dynamics ROTNE_PRAGER = CHOSEN.withFluid(FLUID.withRotnePrager(true))
    static final FreeDraining DRAINING = FreeDraining.standard().withAmplitude(0.9)
    static final VaryingForce SWAYING = new VaryingForce(Driven.ALL, { new Vec(Math.sin(it), 0, 0) })
    static final Topology CHAIN = Shapes.chain(['A'] * 10, 'A')
    static final Topology BENT = Shapes.withStrandAngles(CHAIN)
    static final Topology STAR = Shapes.star('A', 5, ['A'], 'A')
    static final Topology MIXED = Topology.builder().tap { chain ->
        10.times { chain.addBead('A') }
        9.times { chain.addBond(it, it + 1, it % 3 ? 'A' : 'B') }
    }.build()
    static final Topology DIPOLE = Shapes.chain(['A', 'A'], 'A').withProperty(Topology.CHARGE) { 1 - 2 * it }

    /** Enough for most moves to be past the audit, which takes them one at a time. */
    static final int MOVES = 60_000

    def 'a stage that is stopped after every move ends as one that is not: #what'() {
        given:
        def plan = new Blueprint().grow(molecule, 300.intdiv(molecule.beadCount()))
        def forces = potentials(new ForceField(plan.topology()))
        def start = plan.place(forces, Box.cube(side), 1.2, 1)
        def (batched, single) = [1, 1].collect { new Simulation(start, forces, dynamics, it) }
        def stage = single.stage(dynamics)
        double time = MOVES / stage.report().chosen().movesPerTau

        when:
        batched.stage(dynamics).advanceTo(time)
        for (int stop = 1; stop < 2 * MOVES; stop++) {
            stage.advanceTo(time * stop / (2 * MOVES))
        }
        stage.advanceTo(time)

        then:
        Driven.bytesOf(single) == Driven.bytesOf(batched)

        where:
        what                        | molecule | side | potentials  | dynamics
        'a dense solution'          | CHAIN    | 8    | this.&paper | CHOSEN
        'a sheared one'             | CHAIN    | 10   | this.&paper | SMART.withFlow(Flow.shear(0.1))
        'long single steps'         | CHAIN    | 8    | this.&paper | SMART.withFluid(DRAINING)
        'single steps and wavelets' | CHAIN    | 10   | this.&paper | ROTNE_PRAGER.withFixed { it % 50 == 0 }
        'stars with long bonds'     | STAR     | 25   | this.&loose | CHOSEN
        'angles in a varying field' | BENT     | 14   | this.&stiff | SMART.withField(SWAYING)
        'two kinds of FENE bond'    | MIXED    | 8    | this.&mixed | CHOSEN
        'charges'                   | DIPOLE   | 14   | this.&salty | CHOSEN
    }

    def 'in a large solution a batch holds many moves, and none of their beads are within the gap of each other'() {
        given:
        def built = Chains.of(200, 10, Box.cube(15), Fene.PAPER, LennardJones.PAPER, 1)
        def particles = Hamiltonian.particlesFor(built.start(), built.forces(), FLUID.radius())
        def scene = new Scene(particles, new RandomStream(1), FLUID.fittedTo(particles.box(), 2000), 1.2)
        def narrowest = BrownianMoves.generators(scene).first()
        def drawn = (1..Displacement.MOST_PARTS).collect { new LocalMove() } as LocalMove[]
        def (sizes, distances) = [[], []]

        when:
        30.times {
            drawn.each { narrowest.drawInto(it) }
            def batch = scene.localMoves().place(drawn, 0, drawn.length, 1)
            sizes << batch.partCount()
            def members = (0..<batch.size()).collect { batch.member(it) }
            distances += [members, members].combinations().findAll { a, b -> a.part != b.part }.collect { a, b ->
                particles.box().nearestImage(particles.position(a.bead) - particles.position(b.bead)).norm()
            }
        }

        then:
        sizes.average() > 5
        distances.min() > 1
    }

    private static ForceField paper(ForceField none) {
        none.withBonds(Fene.PAPER).withPairs(LennardJones.PAPER)
    }

    private static ForceField mixed(ForceField none) {
        paper(none).withBonds('B', new Fene(4, 2.5))
    }

    private static ForceField loose(ForceField none) {
        none.withBonds(new Harmonic(4, 3))
    }

    private static ForceField stiff(ForceField none) {
        none.withBonds(Fene.PAPER).withAngles(new KratkyPorod(5))
    }

    private static ForceField salty(ForceField none) {
        paper(none).withElectrostatics(Electrostatics.debyeHuckel(2, 1, 2.5))
    }
}
