package wmcd.internal.integrate

import spock.lang.Specification
import wmcd.Dynamics
import wmcd.Simulation
import wmcd.build.Blueprint
import wmcd.build.Shapes
import wmcd.energy.ForceField
import wmcd.system.Box

class MoveChannelSpec extends Specification {
    def 'each of #count kinds of bead seeds moves in proportion to its number, weight and factor'() {
        given: 'the kinds have 1, 2, 3 and so on beads, and some weights are far below one step of the table'
        def plan = new Blueprint()
        count.times { plan.grow(Shapes.chain(["T$it" as String], 'A'), it + 1) }
        def forces = new ForceField(plan.topology())
        def dynamics = Dynamics.standard()
        def stage = new Simulation(plan.place(forces, Box.cube(50), 1.2, 1), forces, dynamics, 1).stage(dynamics)
        MoveChannel channel = stage.integrator.counts().channels().first()
        def random = new Random(1)
        double[] weights = (1..count).collect { Math.exp(3 * random.nextGaussian()) }
        double[] factors = (1..count).collect { 1 + random.nextDouble() }
        def shares = (0..<count).collect { (it + 1) * weights[it] * factors[it] }

        when:
        channel.resize(stage.integrator.audit.kinds(), weights, factors)
        def picked = (0..<20_000).countBy { channel.pickKind((it + 0.5d) / 20_000) }

        then:
        (0..<count).every { Math.abs(picked.getOrDefault(it, 0) - 20_000 * shares[it] / shares.sum()) < 1 }
        channel.pickKind(Math.nextDown(1d)) == count - 1

        where:
        count << [2, 21]
    }
}
