package wmcd

import static wmcd.Driven.DRAINING
import static wmcd.Driven.bytesOf

import groovy.transform.CompileStatic
import spock.lang.Specification
import wmcd.build.Chains
import wmcd.energy.ConstantForce
import wmcd.energy.Fene
import wmcd.energy.Harmonic
import wmcd.energy.KratkyPorod
import wmcd.energy.LennardJones
import wmcd.energy.Trap
import wmcd.energy.Wall
import wmcd.fluid.Flow
import wmcd.observe.State
import wmcd.reference.Case
import wmcd.system.Box
import wmcd.system.Configuration
import wmcd.system.InputException
import wmcd.system.Vec

class AdvectionSpec extends Specification {
    static final Dynamics ROUGH = Case.FIXED.withCalibration(0.03)

    static Chains solution(int count, int beads, Box box) {
        Chains.of(count, beads, box, Fene.PAPER, LennardJones.PAPER, 1)
    }

    static Chains shifted(Chains system, Closure<Vec> shiftOfBead) {
        double[] coordinates = Configuration.coordinatesOf(system.start())
        system.start().beadCount().times { (Vec.at(coordinates, it) + shiftOfBead(it)).store(coordinates, it) }
        new Chains(new Configuration(system.start().topology(), system.start().box(), coordinates), system.forces())
    }

    /** Over all pairs and their nearby images, in a box whose images have slid by any distance. */
    @CompileStatic
    static double bruteEnergy(State state, double slide) {
        Vec sides = state.box().sides()
        double energy = 0
        for (int i = 0; i < state.beadCount(); i++) {
            for (int j = 0; j < i; j++) {
                Vec r = state.position(i) - state.position(j)
                energy += state.topology().areBonded(i, j) ? Fene.PAPER.energy(r.norm2()) : 0d
                for (double row = Math.floor(r.y() / sides.y()); row < r.y() / sides.y() + 1; row++) {
                    energy += LennardJones.PAPER.energy(new Vec(Math.IEEEremainder(r.x() - row * slide, sides.x()),
                            r.y() - row * sides.y(), Math.IEEEremainder(r.z(), sides.z())).norm2())
                }
            }
        }
        energy
    }

    def 'free beads are carried along the streamlines of #name'() {
        given:
        def far = new Vec(1000, 2000, 3000)
        def driven = new Driven(shifted(Chains.of(1, 1, Box.UNBOUNDED, null, null, 1)) { far }, ROUGH.withFlow(flow))

        expect:
        (driven.run(50).state.position(0) - end).norm() < 8

        where:
        name        | flow                         | end
        'shear'     | Flow.shear(0.02)             | new Vec(3000, 2000, 3000)
        'extension' | Flow.planarExtension(0.02)   | new Vec(1000 * Math.E, 2000 / Math.E, 3000)
    }

    def 'the images slide with the strain, and no contact is missed as they wrap'() {
        given:
        def box = Box.periodic(6, 7, 8)
        def driven = new Driven(solution(30, 6, box), ROUGH.withFlow(Flow.shear(rate)))
        double step = driven.stage.report().chosen().flowStep

        expect:
        (1..50).every {
            def state = driven.run(0.25).state
            double lag = Math.IEEEremainder(state.box().slide() - rate * state.time() * 7, 6)
            assert Math.abs(lag) < 0.6 * Math.abs(rate) * step * 7
            assert Math.abs(state.energy() / bruteEnergy(state, state.box().slide()) - 1) < 1e-10
            true
        }

        where:
        rate << [0.2, -0.2]
    }

    def 'a sheared solution moves alike whichever image of each chain it starts from, through several wraps'() {
        given:
        def sides = new Vec(6, 7, 8)
        def system = solution(20, 4, new Box(sides, 0))
        def row = { int bead -> bead.intdiv(4) % 5 - 2 }
        def dynamics = Case.FIXED.withCalibration(0).withFlow(Flow.shear(0.3))

        when:
        def near = new Driven(system, dynamics).run(8)
        def far = new Driven(shifted(system) { new Vec(0, row(it) * sides.y(), 0) }, dynamics).run(8)

        then:
        near.stage.report().moves().any { it.name().startsWith('fourier') && it.accepted() > 0 }
        (0..<80).every { bead ->
            def offset = far.state.position(bead) - near.state.position(bead)
            near.state.box().nearestImage(offset).norm() < 1e-6 && Math.abs(offset.x() - row(bead) * 0.3 * 8 * 7) < 0.2
        }
    }

    def 'a driven stage #where gives the same bytes however it is stopped, saved and resumed'() {
        given:
        def chains = solution(6, 8, box)
        def system = new Chains(chains.start(), chains.forces().withAngles(new KratkyPorod(2)))
        def start = system.start().position(0)
        def dynamics = ROUGH.withFlow(flow).withField(new ConstantForce(Driven.only(9), new Vec(0, 1, 2)))
        if (trapped) {
            dynamics = dynamics.withStageField(
                    new Trap(Driven.only(0), new Vec(5, 5, 5), { start + new Vec(0.1, 0, 0) * it }))
        }
        def begin = { new Driven(system, ROUGH).run(1).change(dynamics) }
        def whole = begin().run(10)

        when:
        def parts = begin()
        (1..37).each { parts.stage.advanceTo(it * 0.1) }
        parts.stage.report()
        def resumed = new Simulation(system.start(), system.forces(), ROUGH, 99)
        def stage = resumed.restore(new DataInputStream(new ByteArrayInputStream(bytesOf(parts.simulation))), dynamics)
        stage.advanceTo(10)

        then:
        bytesOf(resumed) == bytesOf(whole.simulation)
        stage.report() == whole.stage.report()

        where:
        where          | box           | flow                        | trapped
        'in a box'     | Box.cube(6)   | Flow.shear(0.2)             | true
        'in extension' | Box.UNBOUNDED | Flow.uniaxialExtension(0.1) | false
    }

    def 'equilibration and calibration leave the flow and the forces out'() {
        given:
        def system = solution(1, 8, Box.UNBOUNDED)
        def flowing = ROUGH.withFlow(Flow.shear(0.3))
        def pulled = flowing.withField(new ConstantForce(Driven.ALL, new Vec(5, 0, 0)))
        def stirred = ROUGH.withFlow(Flow.shear(1e-9))
        def equilibrated = { Dynamics dynamics ->
            def simulation = new Simulation(system.start(), system.forces(), dynamics, 1)
            simulation.equilibration(dynamics).advanceTo(5)
            Configuration.coordinatesOf(simulation.state())
        }

        expect:
        equilibrated(flowing) == equilibrated(ROUGH)
        new Driven(system, pulled).stage.report().moves() == new Driven(system, stirred).stage.report().moves()
    }

    def 'a flow of #rate per τ, far too strong, still takes no bond to its limit'() {
        given:
        def driven = new Driven(solution(1, 10, Box.UNBOUNDED), ROUGH.withFlow(Flow.uniaxialExtension(rate)))

        expect:
        (1..400).every { Double.isFinite(driven.run(0.05).state.energy()) }
        driven.warnings.any { it =~ /The flow is too strong|too large for the flow/ }

        where:
        rate << [3, 300]
    }

    def 'a flow into a wall takes no bead through it'() {
        given:
        def wall = new Wall(Driven.ALL, Wall.plane(new Vec(10, 0, 0), new Vec(-1, 0, 0)), LennardJones.PAPER)
        def beads = shifted(Chains.of(20, 1, Box.UNBOUNDED, null, null, 1)) { new Vec(0, 200, 0) }
        def driven = new Driven(beads, ROUGH.withFlow(Flow.shear(0.2)).withField(wall))

        expect:
        (1..100).every { Double.isFinite(driven.run(0.1).state.energy()) }
        driven.warnings.any { it.contains('into a wall') }
    }

    def 'extension follows a chain, which so stays near the origin for any strain'() {
        when:
        def driven = new Driven(solution(1, 4, Box.UNBOUNDED), ROUGH.withFlow(Flow.planarExtension(0.05))).run(2000)

        then:
        driven.state.position(0).norm() < 40
        driven.stage.report().chosen().flowCentre == 'system'
    }

    def 'a Hookean dumbbell that extension stretches without end is stopped before it loses precision'() {
        given:
        def driven = new Driven(Chains.of(1, 2, Box.UNBOUNDED, new Harmonic(1, 0), null, 1),
                DRAINING.withFlow(Flow.uniaxialExtension(0.2)))

        when:
        driven.run(1000)

        then:
        def refusal = thrown(InputException)
        refusal.message.contains('loses its precision')
        driven.state.time() < 1000 && Double.isFinite(driven.state.energy())
    }

    def 'a box refuses #what'() {
        given:
        def system = solution(1, 2, Box.cube(side))

        when:
        new Simulation(system.start(), system.forces(), ROUGH, 1).check(ROUGH.withFlow(flow))

        then:
        def refusal = thrown(InputException)
        refusal.message.contains(reason)

        where:
        what                     | side | flow                                       | reason
        'extension'              | 9    | Flow.planarExtension(0.1)                  | 'Extension needs unbounded fluid'
        'shear in another plane' | 9    | Flow.ofGradient(0, 0, 1, 0, 0, 0, 0, 0, 0) | 'only along x as y rises'
        'shear if it is tiny'    | 2.1  | Flow.shear(0.1)                            | 'enlarge the box'
    }
}
