package wmcd.observe

import spock.lang.Specification
import wmcd.Dynamics
import wmcd.Simulation
import wmcd.build.Chains
import wmcd.energy.AnglePotential
import wmcd.energy.Fene
import wmcd.energy.ForceField
import wmcd.energy.Harmonic
import wmcd.energy.LennardJones
import wmcd.fluid.FreeDraining
import wmcd.fluid.Hydrodynamics
import wmcd.sampler.Samplers
import wmcd.system.Box
import wmcd.system.Configuration

class SimulatedObservableSpec extends Specification {
    static final Observables ALL = Observables.ofAll()
    static final double D0 = 0.0152306
    static final Dynamics BARKER = Dynamics.standard().withSampler(Samplers.barker())

    static Simulation simulation(Chains chains, Dynamics dynamics, long seed) {
        new Simulation(chains.start(), chains.forces(), dynamics, seed)
    }

    def 'over 200 seeds, two standard errors cover #name about 95 times in 100'() {
        given:
        def dynamics = BARKER.withCalibration(0)

        when:
        def deviations = (1..200).collect { seed ->
            def chains = Chains.of(1, beads, Box.UNBOUNDED, Fene.PAPER, LennardJones.PAPER, seed)
            def found = Sampled.over(simulation(chains, dynamics, seed), dynamics, 200, 0.5, observable).scalar(name)
            (found.value() - exact) / found.error()
        }

        then: 'by chance either fails less than once in 10⁴, as four standard errors do'
        deviations.count { Math.abs(it) < 2 } >= 176
        Math.abs(Math.sqrt(deviations.sum { it * it } / 200) - 1) < 0.2

        where:
        name        | observable       | beads | exact
        'bond2'     | ALL.bond2()      | 2     | 0.97497
        'diffusion' | ALL.diffusion(1) | 1     | D0
    }

    def 'free-draining Hookean chains have the exact relaxation times of Rouse'() {
        given:
        def (beads, stiffness) = [5, 12d]
        def dynamics = BARKER.withFluid(FreeDraining.standard())
        def chains = simulation(Chains.of(40, beads, Box.UNBOUNDED, new Harmonic(stiffness, 0), null, 1), dynamics, 1)
        chains.equilibration(dynamics).advanceTo(200)

        when:
        def results = Sampled.over(chains, dynamics, 3000, 1, ALL.rouse(4, 40))

        then:
        (1..4).each { p ->
            double exact = 1.2 / D0 / (4 * stiffness * Math.sin(p * Math.PI / (2 * beads))**2)
            def time = results.scalar("rouse_time$p")
            assert Math.abs(time.value() - exact) < 4 * time.error() && time.error() < 0.035 * exact / Math.sqrt(p)
        }
    }

    def 'the diffusivity over each lag is that of Kirkwood less the correction of Fixman'() {
        given: 'two free beads stuck together, so that the correction is a large part'
        def pair = Puppet.chains(2, 1)
        def start = new Configuration(pair, Box.UNBOUNDED, 0, 0, 0, 1.7, 0, 0)
        def forces = new ForceField(pair).withPairs(new LennardJones(24, 1.5, 6))
        def dynamics = BARKER.withFluid(Hydrodynamics.standard().withAmplitude(0.2))
        def beads = new Simulation(start, forces, dynamics, 1)

        when: 'it is sampled well within the 0.09 τ in which it relaxes, or the first corrections come out too large'
        def results = Sampled.over(beads, dynamics, 3000, 0.02, ALL.msd(2), ALL.fixman(2))
        def (msd, correction) = [results.curve('msd').column('msd'), results.curve('fixman').column('correction')]

        then:
        correction.values().last() > 0.1 * D0
        results.curve('msd').column('lag').values().eachWithIndex { lag, row ->
            double error = Math.hypot(msd.errors()[row] / (6 * lag), correction.errors()[row])
            assert Math.abs(msd.values()[row] / (6 * lag) + correction.values()[row] - D0) < 4 * error
        }
    }

    def 'the forces are minus the slopes of the energy, with bending and across the boundary'() {
        given:
        def chains = Chains.of(4, 6, Box.cube(3.2), Fene.PAPER, LennardJones.PAPER, 1)
        def bending = [energy: { 3 * (1 - it) }, derivative: { -3d }] as AnglePotential
        def stateAt = { double[] coordinates ->
            def start = new Configuration(chains.start().topology(), chains.start().box(), coordinates)
            new Simulation(start, chains.forces().withAngles(bending), BARKER, 1).state()
        }
        def coordinates = Configuration.coordinatesOf(chains.start())

        expect:
        stateAt(coordinates).forces().eachWithIndex { force, k ->
            def (above, below) = [1e-6, -1e-6].collect { step -> stateAt(coordinates.clone().tap { it[k] += step }) }
            assert Math.abs(force + (above.energy() - below.energy()) / 2e-6) < 1e-5
        }
    }
}
