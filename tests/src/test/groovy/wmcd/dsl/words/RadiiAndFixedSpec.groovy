package wmcd.dsl.words

import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir
import wmcd.dsl.Folders
import wmcd.dsl.Probe
import wmcd.dsl.Wmcd

/** Scripts with several hydrodynamic radii, and with fixed beads. */
class RadiiAndFixedSpec extends Specification {
    @TempDir
    Path dir

    def setup() {
        Probe.drain()
    }

    static boolean agrees(Map row, String name, double expected, double resolution) {
        double tolerance = 4 * (double) row[name + '_error']
        Math.abs(row[name] - expected) <= tolerance && tolerance <= resolution * Math.abs(expected)
    }

    def "the audit does not judge a molecule's rotation by a large bead that has little part in it"() {
        when: 'the wavelets that hold the large bead are often rejected, but hardly turn a dumbbell'
        def audit = Wmcd.run(dir, '''simulation {
            chains count: 40, sequence: 'SL'; beadType 'S', radius: 0.3; beadType 'L', radius: 1.5; box side: 8
            bonds harmonic(k: 100, r0: 0)
            hydrodynamics radius: 0.3, A0: 1; sampler barker(calibrate: false)
            stage time: 300
        }''').record.stages.last().chosen.audit
        def large = audit.find { it.kind.contains("'L'") }

        then:
        Math.abs(large.rotationMobility - 1) < 0.1 * Math.abs(large.centreMobility - 1)
    }

    def 'with no A0, fixed beads cost no moves'() {
        when:
        def rates = [1, 300].collect { fixed ->
            Wmcd.run(dir.resolve("$fixed"), """simulation {
                particles count: 10; particles count: $fixed, type: 'F'; fixed on: 'F'; freeDraining(); stage time: 1
            }""").record.stages.last().chosen.movesPerTau
        }

        then:
        Math.abs(rates[1] / rates[0] - 1) < 0.01
    }

    def 'the length of a dumbbell does not depend on its radii, nor on a fixed end: #settings'() {
        when:
        def row = Wmcd.run(dir, """simulation {
            chains count: 12, sequence: 'SL'
            beadType 'L', radius: 0.9
            temperature 1
            bonds harmonic(k: 30, r0: 0)
            $settings
            equilibrate time: 20
            stage(time: 3000) { measure bond2, every: 1 }
        }""").row

        then:
        agrees(row, 'bond2', 0.1, 0.07)

        where:
        settings << ['hydrodynamics A0: 1, tensor: rotnePrager; sampler barker(calibrate: false)',
                     'hydrodynamics A0: 1; sampler smart(calibrate: false); fixed on: lastBeads',
                     'box side: 8; hydrodynamics farField: mesh; fixed on: [0, 3]']
    }

    def 'nothing shifts a fixed bead: #settings'() {
        when:
        Wmcd.run(dir, """simulation {
            chains count: 2, beads: 8; rings count: 1, beads: 6; box side: 9
            bonds fene(); pairs wca(); sampler barker(calibrate: 0.1)
            fixed on: [0, 11, 18]
            $settings
            stage(time: 0.01) { every(0.01) { state -> wmcd.dsl.Probe.see(state.positions) } }
            equilibrate time: 10
            stage(time: 10) { every(10) { state -> wmcd.dsl.Probe.see(state.positions) } }
        }""").ok()
        def (before, after) = Probe.drain()

        then:
        (0..21).findAll { before[it] == after[it] } == [0, 11, 18]

        where:
        settings << ['hydrodynamics tensor: rotnePrager; force x: 1',
                     'freeDraining(); flow shear(rate: 0.05)',
                     'hydrodynamics farField: mesh',
                     'pivot rate: 2; crankshaft rate: 2; wholeMolecule rate: 2',
                     '''move('hop', rate: 2) { m -> m.shift(m.molecule(m.randomMolecule()), m.inBall() * 0.1) }
                        move('slide', rate: 2) { m -> m.glide(0..21, m.direction() * 0.01) }
                        move('turn', rate: 2) { m -> m.twist(0..21, m.inBall(), m.direction()) { r -> 0.001 } }''']
    }

    def 'pivots turn the free side of a chain that is fixed at one end, whichever is the longer'() {
        when:
        def row = Wmcd.run(dir, '''simulation {
            chains count: 1, beads: 6; bonds fene(); fixed on: 0
            builtInMoves false; pivot rate: 1
            stage(time: 1000) {
                measure observable('upright') { s -> (s.position(1) - s.position(0)).unit().z**2 }, every: 2
            }
        }''').row

        then:
        agrees(row, 'upright', 1 / 3d, 0.25)
    }

    def 'trajectories, pictures, moves and theory know the radii'() {
        when:
        def run = Wmcd.run(dir, '''simulation {
            particles at: [[0, 0, 0], [4, 0, 0]], types: ['A', 'B']
            beadType 'B', radius: 2
            hydrodynamics radius: 0.5
            move('look', rate: 5) { m -> assert m.radiusOf(0) == 0.5 && m.radiusOf(1) == 2 && !m.isFixed(1) }
            def fluid = theory(radius: 0.5, tensor: rotnePrager)
            assert abs(fluid.mobility(9, 0.5, 2).along / fluid.rotnePrager(9, 0.5, 2).along - 1) < 1e-4
            assert abs(fluid.diffusivity(2, 40) / fluid.diffusivity(2) - 0.85866) < 1e-4
            stage(time: 1) { snapshot 'end.xyz'; snapshot 'end.dump' }
        }''').ok()

        then:
        ['end.xyz', 'end.dump'].every { name ->
            def lines = run.file(name).toFile().readLines()
            lines.any { it.contains('radius') } && lines[-2..-1]*.split()*.last() == ['0.5', '2.0']
        }
        Wmcd.csv(run.file('final.beads.sample.csv'))*.diameter == [1, 4]
    }

    def 'a diffusivity is warned of if it counts fixed particles: #what'() {
        expect:
        Wmcd.check(dir, """simulation {
            chains count: 2, beads: 2; particles count: 2, type: 'W'; bonds fene(); fixed on: [0, 4, 5]
            stage(time: 2) { measure $what, every: 1 }
        }""").ok().toString().contains('averages over fixed particles') == warned

        where:
        what                         | warned
        'diffusion(lag: 1)'          | true
        "diffusion(lag: 1, of: 'A')" | false
    }

    def 'a radius may have a unit, and a fixed bead may be of any size'() {
        when:
        def row = Wmcd.run(dir, '''simulation {
            units length: 2.nm, temperature: 300.K
            particles count: 1; particles count: 1, type: 'B'; box side: 10
            beadType 'A', radius: 3.nm; beadType 'B', radius: 4; fixed on: 'B'
            stage(time: 1) { measure observable('radius') { it.radius(0) }, every: 0.5 }
        }''').row

        then:
        Math.abs(row.radius - 1.5) < 1e-12
    }

    def 'a stopped run ends with the same bytes, and its frames give the same Kirkwood diffusivity afterwards'() {
        given:
        def file = Wmcd.write(dir, '''simulation {
            chains count: 3, sequence: 'SSL'; beadType 'S', radius: 0.3; beadType 'L', radius: 1; box side: 8
            bonds fene(); hydrodynamics tensor: rotnePrager
            stage(time: 20) {
                fixed on: 0
                every(10) { state -> wmcd.dsl.Probe.see(state.time) }
                measure kirkwood, every: 5
                trajectory 'frames.xyz', every: 5
            }
        }''')
        def whole = Wmcd.runFile(file, dir.resolve('whole')).ok()

        when:
        def parts = Wmcd.runInParts(file, dir.resolve('parts'), [10])
        def afterwards = Wmcd.command('measure', file, whole.file('frames.xyz'), '--out', dir.resolve('later'))

        then:
        Folders.contents(parts.results) == Folders.contents(whole.results)
        Math.abs(afterwards.row.kirkwood / whole.row.kirkwood - 1) < 1e-6
    }

    def 'where the radii leave a mesh nothing to do, moves make the far field and the run says so'() {
        expect:
        Wmcd.run(dir, '''simulation {
            particles count: 1; particles count: 1, type: 'B'; beadType 'B', radius: 5; box side: 21
            hydrodynamics radius: 1, farField: mesh
            stage time: 1
        }''').ok().toString().contains('The far field was made by moves')
    }

    def 'refused: #words'() {
        given:
        Wmcd.write(dir, 'type,radius\nA,1\nB,3\n', 'types.csv')

        expect:
        Wmcd.run(dir, """simulation {
            particles count: 1; particles count: 1, type: 'B'
            $text
            stage time: 1
        }""").refused(words as String[])

        where:
        text                                                                     | words
        "beadType 'B', radius: 0"                                                | [':3', 'radius']
        "beadTypes 'types.csv'\nbox side: 10"                                    | ['types.csv:3', 'Enlarge the box']
        "beadType 'A', radius: 1\nbeadType 'B', radius: 3\nbox side: 10"         | [':4', "'B'", 'Enlarge the box']
        "beadType 'B', radius: 3\nhydrodynamics fourier: false, lambdaMax: 5"    | [':5', "'B'", 'raise `lambdaMax:`']
        'fixed on: 0..1'                                                         | [':3', 'Every bead is fixed']
        'fixed on: 7'                                                            | [':3', 'no bead 7']
    }
}
