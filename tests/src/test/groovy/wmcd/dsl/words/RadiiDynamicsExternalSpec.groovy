package wmcd.dsl.words

import static wmcd.dsl.words.RadiiAndFixedSpec.agrees

import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir
import wmcd.dsl.Wmcd

/** Beads of two radii against closed forms, with each sampler and the mesh. */
class RadiiDynamicsExternalSpec extends Specification {
    @TempDir
    Path dir

    def 'radii of 1 and 5 each have their Stokes diffusivity and periodic correction: #settings'() {
        when:
        def row = Wmcd.run(dir, """simulation {
            particles count: 15, type: 'S'; particles count: 25, type: 'L'
            beadType 'L', radius: 5
            box side: 60
            $settings
            stage(time: 40_000) {
                measure diffusion(lag: 4, of: 'S'), diffusion(lag: 4, of: 'L'), every: 4
                measure kirkwood(of: 'L'), every: 2000
            }
        }""").row

        then:
        agrees(row, 'diffusion_S', (1 - images / 60) / 6, 0.04)
        agrees(row, 'diffusion_L', (1 - 5 * images / 60) / 30, 0.1)
        Math.abs(row.kirkwood_L * 30 - (1 - 5 * images / 60)) < 1e-4

        where:
        settings                                             | images
        'hydrodynamics radius: 1'                            | 2.837297
        'hydrodynamics radius: 1, A0: 0.5; sampler smart'    | 2.837297
        'hydrodynamics radius: 1, farField: mesh'            | 2.837297
        'hydrodynamics radius: 1, A0: 1; sampler metropolis' | 2.837297
        'freeDraining radius: 1; sampler glauber'            | 0
    }

    def "Python's gsd finds the diameters in every frame"() {
        when:
        def run = Wmcd.run(dir, '''simulation {
            particles count: 1; particles count: 1, type: 'B'; beadType 'B', radius: 2; hydrodynamics radius: 0.5
            stage(time: 1) { trajectory 'frames.gsd', every: 1 }
        }''').ok()
        def program = 'import gsd.hoomd, sys\nfor f in gsd.hoomd.open(sys.argv[1]): print(*f.particles.diameter)'
        def python = new ProcessBuilder('/usr/bin/python3', '-c', program, run.file('frames.gsd').toString())
                .redirectErrorStream(true).start()

        then:
        python.inputStream.readLines() == ['1.0 4.0'] * 2
    }

    def 'with no A0, a bead on a spring to a fixed one relaxes by its own mobility: #fluid'() {
        when:
        def run = Wmcd.run(dir, """simulation {
            chains count: 20, sequence: 'FS'; chains count: 20, sequence: 'FL'
            beadType(['F', 'S'], radius: 1); beadType 'L', radius: 5
            box side: 400; temperature 1; bonds harmonic(k: 1, r0: 0); fixed on: firstBeads
            $fluid radius: 1
            equilibrate time: 150
            stage(time: 15_000) {
                measure diffusion(lag: 6, of: beads(type: 'S')), diffusion(lag: 30, of: beads(type: 'L')), every: 6
            }
        }""")
        def audit = run.record.stages.last().chosen.audit

        then: 'the mean square step over the lag t is 6 (kT/k)(1 − exp(−kDt/kT))'
        agrees(run.row, 'diffusion_S', (1 - Math.exp(images / 400 - 1)) / 6, 0.025)
        agrees(run.row, 'diffusion_L', (1 - Math.exp(5 * images / 400 - 1)) / 30, 0.05)

        and: 'the audit holds each radius to its own mobility, and leaves the fixed beads out'
        audit*.kind.collect { it.find(/radius \d/) } == ['radius 1', 'radius 5']
        audit.every { Math.abs(it.beadMobility - 1) < 0.01 }

        where:
        fluid           | images
        'hydrodynamics' | 2.837297
        'freeDraining'  | 0
    }
}
