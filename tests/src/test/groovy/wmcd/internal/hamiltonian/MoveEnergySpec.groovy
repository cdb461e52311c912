package wmcd.internal.hamiltonian

import spock.lang.Specification
import wmcd.build.Blueprint
import wmcd.build.Chains
import wmcd.build.Shapes
import wmcd.energy.Fene
import wmcd.energy.ForceField
import wmcd.energy.Harmonic
import wmcd.energy.KratkyPorod
import wmcd.energy.LennardJones
import wmcd.internal.math.Logarithm
import wmcd.internal.neighbour.Particles
import wmcd.move.Twist
import wmcd.reference.BruteForce
import wmcd.system.Box
import wmcd.system.Configuration
import wmcd.system.Vec

class MoveEnergySpec extends Specification {
    def 'searches, energy changes, slopes and undoing match brute force in #place'() {
        given:
        def built = Chains.of(chains, 6, box, Fene.PAPER, LennardJones.PAPER, 1)

        expect:
        exact(new MoveAudit(built.start(), built.forces(), 400))

        where:
        place              | box                        | chains
        'the smallest box' | Box.cube(2.05)             | 1
        'a small box'      | Box.cube(4)                | 6
        'a crowded box'    | Box.cube(5.5)              | 14
        'a slab'           | Box.periodic(2.5, 20, 58)  | 12
        'a rod'            | Box.periodic(2.2, 2.4, 29) | 14
        'a box near empty' | Box.cube(300)              | 3
        'unbounded space'  | Box.UNBOUNDED              | 12
    }

    def 'they match in a box whose images have slid'() {
        given:
        def built = Chains.of(6, 6, Box.periodic(7, 6, 8), Fene.PAPER, null, 1)
        def forces = built.forces().withPairs(LennardJones.PAPER)
        def box = new Box(new Vec(7, 6, 8), 3.1)
        def start = (1..100).findResult { seed ->
            def positions = Configuration.coordinatesOf(
                    Chains.of(6, 6, Box.periodic(7, 6, 8), Fene.PAPER, LennardJones.PAPER, seed).start())
            def apart = BruteForce.energy(positions, box, forces) < 300
            apart ? new Configuration(forces.topology(), box, positions) : null
        }

        expect:
        exact(new MoveAudit(start, forces, 600))
    }

    def 'they match for branched molecules with several types, attraction and bending, with #soft bond'() {
        given:
        def blueprint = new Blueprint()
                .grow(Shapes.star('A', 5, ['B', 'B', 'A'], 'stiff'), 2)
                .grow(Shapes.ring(['A', 'B'] * 3, 'soft'), 2)
                .grow(Shapes.chain(['C'], 'soft'), 5)
        def forces = new ForceField(blueprint.topology())
                .withBonds('stiff', Fene.PAPER).withBonds('soft', bond)
                .withPairs(LennardJones.PAPER).withPairs('A', 'B', new LennardJones(0.5, 0.9, 2))
                .withPairs('C', 'C', null).withAngles(new KratkyPorod(1))

        expect:
        exact(new MoveAudit(blueprint.place(forces, box, 1.2, 1), forces, 500))

        where:
        soft           | bond               | box
        'a harmonic'   | new Harmonic(1, 0) | Box.cube(4.6)
        'a harmonic'   | new Harmonic(1, 0) | Box.UNBOUNDED
        'another FENE' | new Fene(2, 2.6)   | Box.cube(4.6)
        'another FENE' | new Fene(3, 1.3)   | Box.UNBOUNDED
    }

    def 'they match where a block holds more beads than a page'() {
        given:
        def built = Chains.of(30, 5, Box.cube(3), new Harmonic(30, 0.3), LennardJones.wca(1, 0.3), 1)

        expect:
        exact(new MoveAudit(built.start(), built.forces(), 150))
    }

    def 'a twist of #t is a rotation that the opposite step undoes, and it leaves the slope that the way back finds'() {
        given:
        def built = Chains.of(1, 5, Box.UNBOUNDED, new Harmonic(3, 1), null, 1)
        def particles = new Particles(built.start(), 0, 0.3)
        def energy = new MoveEnergy(particles, built.forces(), [])
        def axis = new Vec(1, 2, -2).unit()
        def begin = {
            def twist = new Twist()
            twist.begin(3, axis.x(), axis.y(), axis.z())
            3.times { twist.set(it, it, *(0..2).collect { k -> particles.coordinate(it, k) }, 0.2 + 0.3 * it) }
            energy.begin(twist, 1)
        }

        when:
        begin()
        energy.step(t)
        def slopeAfter = energy.slope()
        energy.end(true)
        def turned = particles.position(2)
        begin()
        def slopeBack = energy.slope()
        energy.step(-t)
        energy.end(true)

        then:
        (turned - built.start().position(2).rotate(axis, 2 * Math.asin(Math.min(1, 0.8 * t / 2)))).norm() < 1e-12
        Math.abs(slopeAfter - slopeBack) < 1e-12
        (0..4).every { (particles.position(it) - built.start().position(it)).norm() < 1e-12 }

        where:
        t << [0.3d, -1d, 2.2d, 3d]
    }

    def 'the fast logarithm is good to 1e-13'() {
        given:
        def random = new Random(1)

        expect:
        (1..2000).collect { Math.exp(10 * random.nextGaussian()) }
                .every { Math.abs(Logarithm.of(it) - Math.log(it)) < 1e-13 }
    }

    static void exact(MoveAudit audit, int fewestOfEachKind = 6) {
        assert audit.wrongSearches == 0
        assert audit.wrongUndos == 0
        assert audit.worstChange < 1e-9
        assert audit.worstSlope < 1e-4
        assert audit.endsHeld.every { it >= fewestOfEachKind }
    }
}
