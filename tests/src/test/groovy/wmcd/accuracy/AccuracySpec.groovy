package wmcd.accuracy

import static wmcd.Driven.bytesOf
import static wmcd.reference.PaperMobility.D0

import spock.lang.Specification
import wmcd.Driven
import wmcd.Dynamics
import wmcd.Simulation
import wmcd.build.Blueprint
import wmcd.build.Chains
import wmcd.build.Shapes
import wmcd.energy.Fene
import wmcd.energy.ForceField
import wmcd.energy.Harmonic
import wmcd.energy.LennardJones
import wmcd.fluid.Flow
import wmcd.fluid.FreeDraining
import wmcd.reference.EwaldTable
import wmcd.reference.Mean
import wmcd.system.Box
import wmcd.system.Configuration
import wmcd.system.Topology

/** What the engine does when it is given no A0. ModelAccuracyLongSpec has more models, and finer measurements. */
class AccuracySpec extends Specification {
    static final Dynamics CHOSEN = Dynamics.standard()
    static final Dynamics DRAINING = CHOSEN.withFluid(FreeDraining.standard())

    def '#name is right with no A0, where one of 0.5 is wrong, warns, and knows by how much'() {
        given:
        def model = Models.named(name)

        when:
        def chosen = new Comparison(model, model.dynamics().withAccuracy(accuracy), effort, 1)
        def fixed = new Comparison(model, model.atTooLargeAmplitude(), fixedEffort, 1)

        then:
        chosen.deviations.every { Math.abs(it.error()) < accuracy + 3 * it.noise() }
        chosen.report.warnings() == []

        and: 'that bound would have caught the fixed A0'
        chosen.deviations.every { accuracy + 3 * it.noise() < resolution }
        Math.abs(fixed.worst().error()) > resolution - 3 * fixed.worst().noise()
        fixed.report.warnings().join() =~ culprit
        fixed.statesItsErrorWithinTwice()

        where:
        name               | accuracy | effort | fixedEffort | resolution | culprit
        'stiff among soft' | 0.01     | 0.1    | 0.1         | 0.07       | "bonds 'stiff'"
        'traps'            | 0.01     | 0.1    | 0.1         | 0.06       | 'trap'
    }

    def 'two stiff dumbbells among 200 soft ones cost at most five times the soft ones, whose moves are large'() {
        when:
        def (soft, mixed) = [0, 2].collect { int stiff ->
            def stage = dumbbells(stiff, 200, CHOSEN, 1).stage(CHOSEN)
            stage.advanceTo(20)
            stage.report()
        }

        then:
        soft.chosen().A0 > 0.6
        mixed.attempts() < 5 * soft.attempts()
        mixed.moves().sum { it.beadsMoved() } < 5 * soft.moves().sum { it.beadsMoved() }
    }

    def 'stiff and soft bonds, with moves of different sizes, have their Boltzmann distributions'() {
        given:
        def dynamics = CHOSEN.withAccuracy(0.1)
        def simulation = dumbbells(2, 4, dynamics, 1)
        def stage = simulation.stage(dynamics)
        def (stiff, soft) = [new Mean(), new Mean()]
        def state = simulation.state()
        def length = { int first -> (state.position(first) - state.position(first + 1)).norm() }

        when:
        (1..8000).each { int sample ->
            stage.advanceTo(2 * sample)
            stiff.add([0, 2].sum { springEnergy(3000, length(it)) } / 2)
            soft.add([4, 6, 8, 10].sum { springEnergy(4, length(it)) } / 4)
        }

        then:
        stiff.agrees(meanSpringEnergy(3000, 0.2), 0.055)
        soft.agrees(meanSpringEnergy(4, 5), 0.1)
    }

    def 'with #what, the trajectory is the same however it is stopped, read, saved and resumed'() {
        given:
        def (whole, parts, resumed) = [1, 1, 2].collect { dumbbells(2, soft, dynamics, it) }
        whole.stage(dynamics).advanceTo(time)
        def stage = parts.stage(dynamics)

        when:
        (1..7).each {
            stage.advanceTo(0.09 * it * time)
            stage.report()
        }
        resumed.restore(new DataInputStream(new ByteArrayInputStream(bytesOf(parts))), dynamics).advanceTo(time)

        then:
        bytesOf(resumed) == bytesOf(whole)

        where:
        what                  | soft | dynamics                          | time
        'several kinds'       | 10   | CHOSEN                            | 60
        'a flow'              | 10   | CHOSEN.withFlow(Flow.shear(0.05)) | 20
        'thousands of beads'  | 2100 | CHOSEN.withAccuracy(0.03)         | 1
    }

    def 'chains that collapse within a stage keep their diffusivity, which #sized'() {
        given: 'free-draining, so that a centre diffuses at D0/N whatever the shape'
        def sticky = new LennardJones(6, LennardJones.PAPER_SIGMA, 2)
        def built = Chains.of(20, 8, Box.cube(1000), Fene.PAPER, sticky, 1)
        def straight = (0..<160).collectMany { [1.1 * (it % 8), 40 * it.intdiv(8), 0] } as double[]
        def start = new Configuration(built.start().topology(), built.start().box(), straight)
        def simulation = new Simulation(start, built.forces(), dynamics, 1)
        def stage = simulation.stage(dynamics)

        when:
        def mean = squareChanges(simulation, stage, Probe.centres('', start.topology(), 0, 20), 0.25, 400)

        then:
        (Math.abs(mean.value() / (6 * D0 * 0.25 / 8) - 1) < 0.02 + 3 * Math.sqrt(2 / (3 * 20 * 400))) == right

        where:
        sized                 | dynamics                    | right
        'needs smaller moves' | DRAINING.withAccuracy(0.02) | true
        'one A0 loses'        | Driven.draining(0.9)        | false
    }

    def 'a chain that a flow holds taut has the tension that balances its drag'() {
        given:
        def built = Chains.of(1, 6, Box.UNBOUNDED, Fene.PAPER, LennardJones.PAPER, 1)
        def driven = new Driven(built, DRAINING.withFlow(Flow.uniaxialExtension(0.1)).withAccuracy(0.03)).run(200)
        def (excess, drag) = [new Mean(), new Mean()]

        when: "by Giesekus's formula for the stress of a free-draining chain in a steady flow"
        8000.times {
            def along = (0..5).collect { int bead -> driven.state.coordinate(bead, 0) }
            double centre = along.average()
            double pull = 0.1 * Driven.KT / D0 * along.sum { Math.pow(it - centre, 2) }
            drag.add(pull)
            excess.add(-driven.state.virial()[0] - 5 * Driven.KT - pull)
            driven.run(0.25)
        }

        then:
        Math.abs(excess.value()) < 0.03 * drag.value() + 3 * excess.error()
        excess.error() < 0.007 * drag.value()
    }

    def 'beads of a vapour are not hurried by the calibration of a droplet of their own kind'() {
        given:
        def builder = Topology.builder()
        84.times { builder.addBead('A') }
        def topology = builder.build()
        def droplet = [0..3, 0..3, 0..3].combinations().flatten()
        def vapour = (1..20).collectMany { [1000 * it, 0, 0] }
        def forces = new ForceField(topology).withPairs(new LennardJones(4, LennardJones.PAPER_SIGMA, 2))
        def dynamics = DRAINING.withAccuracy(0.02)
        def start = new Configuration(topology, Box.UNBOUNDED, droplet + vapour as double[])
        def simulation = new Simulation(start, forces, dynamics, 1)
        simulation.equilibration(dynamics).advanceTo(20)

        when:
        def mean = squareChanges(simulation, simulation.stage(dynamics), Probe.centres('', topology, 64, 84), 0.1, 1000)

        then:
        Math.abs(mean.value() / (6 * D0 * 0.1) - 1) < 0.02 + 3 * mean.error() / mean.value()
    }

    def "the reference's Ewald sum gives Hasimoto's correction to a bead's own mobility"() {
        when:
        def tensor = new double[9]
        new EwaldTable(10).lookUp([0, 0, 0] as double[], tensor)

        then:
        [0, 4, 8].every { Math.abs(0.75 * tensor[it] * 10 + 2.837297) < 2e-3 }
    }

    private static double springEnergy(double k, double r) {
        return k / 2 * (r - 1) * (r - 1)
    }

    /** By quadrature, over lengths within a reach of 1. */
    private static double meanSpringEnergy(double k, double reach) {
        def weight = { double r -> return r * r * Math.exp(-springEnergy(k, r) / Driven.KT) }
        Driven.mean(Math.max(0d, 1 - reach), 1 + reach, weight) { double r -> springEnergy(k, r) }
    }

    private static Mean squareChanges(Simulation simulation, stage, Probe probe, double lag, int lags) {
        def mean = new Mean()
        def before = Configuration.coordinatesOf(simulation.state())
        (1..lags).each {
            stage.advanceTo(it * lag)
            def after = Configuration.coordinatesOf(simulation.state())
            mean.add(probe.squareChange(before, after))
            before = after
        }
        mean
    }

    private static Simulation dumbbells(int stiff, int soft, Dynamics dynamics, long seed) {
        def plan = stiff ? new Blueprint().grow(Shapes.chain(['A', 'A'], 'stiff'), stiff) : new Blueprint()
        plan = plan.grow(Shapes.chain(['A', 'A'], 'soft'), soft)
        def forces = new ForceField(plan.topology()).withBonds(new Harmonic(4, 1))
        forces = stiff ? forces.withBonds('stiff', new Harmonic(3000, 1)) : forces
        new Simulation(plan.place(forces, Box.cube(30), 1.2, 1), forces, dynamics, seed)
    }
}
