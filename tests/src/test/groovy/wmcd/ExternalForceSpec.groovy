package wmcd

import static wmcd.Driven.ALL
import static wmcd.Driven.D0
import static wmcd.Driven.DRAINING
import static wmcd.Driven.KT
import static wmcd.Driven.agrees
import static wmcd.reference.PaperMobility.RADIUS

import spock.lang.Specification
import wmcd.build.Chains
import wmcd.energy.ConstantForce
import wmcd.energy.Landscape
import wmcd.energy.LennardJones
import wmcd.energy.Trap
import wmcd.energy.Wall
import wmcd.fluid.Hydrodynamics
import wmcd.observe.Observable
import wmcd.observe.Observables
import wmcd.observe.State
import wmcd.sampler.Samplers
import wmcd.system.Box
import wmcd.system.Configuration
import wmcd.system.Vec

class ExternalForceSpec extends Specification {
    static final double PULL = 8

    static Chains atOrigin(int count, Box box = Box.UNBOUNDED) {
        def beads = Chains.of(count, 1, box, null, null, 1)
        new Chains(new Configuration(beads.start().topology(), box, new double[3 * count]), beads.forces())
    }

    static Observable overBeads(Closure<Double> value) {
        Observables.averaged('mean', '') { State state ->
            [(0..<state.beadCount()).sum { value(state.position(it), state.time()) } / state.beadCount()] as double[]
        }
    }

    def 'a pulled bead drifts at D0·F/kT, less the periodic correction: #where'() {
        given:
        def driven = new Driven(atOrigin(1, box), dynamics.withField(new ConstantForce(ALL, new Vec(0, 0, -PULL))))

        when:
        def found = driven.measure(5e4, 100, Observables.ofAll().drift())

        then:
        agrees(found.scalar('drift_z'), -D0 * PULL / KT * (1 - 2.837297 * RADIUS / box.shortestSide()), 0.06)
        Math.abs(found.scalar('drift_x').value()) < 4 * found.scalar('drift_x').error()
        driven.warnings.empty

        where:
        where           | box           | dynamics
        'unbounded'     | Box.UNBOUNDED | Dynamics.standard()
        'in a box'      | Box.cube(4)   | Dynamics.standard()
    }

    def 'a pulled bead drags another as Oseen says, along their line and across it'() {
        given:
        def pull = new ConstantForce(Driven.only(0), new Vec(PULL, PULL, 0))
        double speed = D0 * PULL / KT

        when:
        def held = new HeldBeads([0, 0, 0, 1.6, 0, 0] as double[], Box.UNBOUNDED,
                Dynamics.standard().withField(pull), 0.1, 800_000, 1)

        then:
        held.velocity[0].agrees(speed, 0.045)
        held.velocity[3].agrees(speed * 1.5 * RADIUS / 1.6, 0.14)
        held.velocity[4].agrees(speed * 0.75 * RADIUS / 1.6, 0.28)
    }

    def "with rotnePrager the pair mobility at 2λmin is Rotne and Prager's, and not Oseen's"() {
        given:
        def fluid = Hydrodynamics.standard().withRotnePrager(true).withAmplitude(0.1)
        def dynamics = Dynamics.standard().withFluid(fluid).withSampler(Samplers.metropolis(false))
        double ratio = RADIUS / 1.4

        when:
        def held = new HeldBeads([0, 0, 0, 1.4, 0, 0] as double[], Box.UNBOUNDED, dynamics, 0.002, 4_000_000, 1)

        then:
        held.selfDiffusivity.agrees(D0, 0.01)
        held.pairDiffusivity[0].agrees(D0 * (1.5 * ratio - ratio**3), 0.03)
        held.pairDiffusivity[1].agrees(D0 * (0.75 * ratio + ratio**3 / 2), 0.06)
        !held.pairDiffusivity[0].agrees(D0 * 1.5 * ratio, 1)
    }

    def 'beads in a #shape have the Boltzmann distribution of its walls'() {
        given:
        def dynamics = surfaces.inject(DRAINING) { sum, it -> sum.withField(new Wall(ALL, it, LennardJones.PAPER)) }
        def driven = new Driven(atOrigin(100), dynamics).run(100)
        double exact = Driven.mean(0, 1.5, { r ->
            double repulsion = Math.max(0d, Math.pow(1.5d - r, -6) - 1)
            return Math.pow(r, dimensions - 1) * Math.exp(-repulsion * repulsion / KT)
        }, { r -> Math.pow(r, 2) })

        expect:
        agrees(driven.measure(600, 3, overBeads { r, t -> distance2(r) }).scalar('mean'), exact, 0.06)

        where:
        shape    | dimensions | distance2
        'slit'   | 1          | { it.z()**2 }
        'tube'   | 2          | { it.norm2() - (it.x() + it.y())**2 / 2 }
        'cavity' | 3          | { it.norm2() }

        surfaces << [
            [1, -1].collect { Wall.plane(new Vec(3, 0, 1.5 * it), new Vec(0, 0, -2 * it)) },
            [Wall.tube(new Vec(5, 5, 0), new Vec(1, 1, 0), 1.5)],
            [Wall.cavity(Vec.ZERO, 1.5)],
        ]
    }

    def "the force of #name is the slope of its energy"() {
        given:
        def random = new Random(1)
        double[] gradient = new double[3]

        expect:
        (1..50).every {
            def (x, y, z) = (1..3).collect { random.nextDouble() - 0.5 }
            field.gradient(x, y, z, 2, gradient)
            def slope = new Vec(field.energy(x + 1e-6, y, z, 2) - field.energy(x - 1e-6, y, z, 2),
                    field.energy(x, y + 1e-6, z, 2) - field.energy(x, y - 1e-6, z, 2),
                    field.energy(x, y, z + 1e-6, 2) - field.energy(x, y, z - 1e-6, 2)) / 2e-6
            slope.norm() > 0 && (slope - Vec.at(gradient, 0)).norm() < 1e-5 * (1 + slope.norm())
        }

        where:
        name          | field
        'a pull'      | new ConstantForce(ALL, new Vec(1, -2, 3))
        'a trap'      | new Trap(ALL, new Vec(1, 2, 3), { new Vec(it, 1, -it) })
        'a plane'     | sticky(Wall.plane(new Vec(-1, -1, 0), new Vec(1, 2, 0)))
        'a tube'      | sticky(Wall.tube(new Vec(0.1, 0, 0), new Vec(1, 2, 3), 1.7))
        'a cavity'    | sticky(Wall.cavity(new Vec(0, 0.1, 0), 1.7))
        'a landscape' | new Landscape(ALL, { x, y, z, t -> Math.sin(x * t) * y + z**3 }, false)
    }

    static Wall sticky(Wall.Surface surface) {
        new Wall(ALL, surface, new LennardJones(1, 1, 2.5))
    }
}
