package wmcd.validation

import spock.lang.Specification
import wmcd.Dynamics
import wmcd.Simulation
import wmcd.build.Chains
import wmcd.energy.Fene
import wmcd.energy.LennardJones
import wmcd.fluid.Hydrodynamics
import wmcd.reference.PaperMobility
import wmcd.sampler.Samplers
import wmcd.system.Box

class BrownianDynamicsLongSpec extends Specification {
    static final double LAG = 10

    def 'at a small A0, a chain of 16 beads has the diffusivity and first Rouse time of dense Brownian dynamics'() {
        given:
        def dynamics = Dynamics.standard().withFluid(Hydrodynamics.standard().withAmplitude(0.3))
                .withSampler(Samplers.barker()).withCalibration(0.001)
        def chain = Chains.of(1, 16, Box.UNBOUNDED, Fene.PAPER, LennardJones.PAPER, 1)
        def simulation = new Simulation(chain.start(), chain.forces(), dynamics, 1)
        simulation.equilibration(dynamics).advanceTo(500)

        when:
        def run = new BranchedRun(simulation.stage(dynamics), simulation.state(), LAG, 20_000)
        def diffusivity = compare('D/D0', run.centre) { it / (6 * LAG * PaperMobility.D0) }
        def time = compare('first Rouse time', run.first) { -LAG / Math.log(1 - it / (2 * run.square.value())) }
        println "Mean square of the first mode: $run.square"

        then:
        [diffusivity, time].every { Math.abs(it.excess) < 0.015 && it.error < 0.005 }
    }

    static Map compare(String name, BranchedRun.Mode mode, Closure<Double> fromChange) {
        double ours = fromChange(mode.wavelets.value())
        double dense = fromChange(mode.dense.value())
        double error = Math.abs(fromChange(mode.dense.value() + mode.difference.error()) / dense - 1)
        printf('%s: %.4f, against %.4f by dense Brownian dynamics: %+.2f%% ± %.2f%%%n',
                name, ours, dense, 100 * (ours / dense - 1), 100 * error)
        [excess: ours / dense - 1, error: error]
    }
}
