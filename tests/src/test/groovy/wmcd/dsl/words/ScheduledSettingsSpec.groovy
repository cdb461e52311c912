package wmcd.dsl.words

import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir
import wmcd.dsl.Folders
import wmcd.dsl.Probe
import wmcd.dsl.Wmcd
import wmcd.dsl.run.StopRequest

/** Settings that follow the time, or that belong to one stage. */
class ScheduledSettingsSpec extends Specification {
    @TempDir
    Path dir

    def setup() {
        Probe.drain()
    }

    static String script(String stages) {
        """simulation {
               chains count: 4, beads: 3; box side: 8; bonds fene(); pairs wca(); sampler smart(calibrate: 0.1)
               $stages
           }"""
    }

    def 'time counts from the start of the stage that a block stands in, or else of the first'() {
        when:
        Wmcd.run(dir, script("""
            temperature { t -> 1 + t / 10 }
            flow shear { t -> t / 100 }
            equilibrate time: 1
            every(2) { state -> wmcd.dsl.Probe.see([state.temperature, state.velocityGradient[1]]) }
            stage time: 2
            stage(time: 2) { temperature { t -> 3 + t }; flow gradient(xy: 0.5) { t -> t / 10 } }
            stage(time: 2) { temperature 2; flow shear(strain: 0.1, frequency: PI / 2) }
            stage time: 2""")).ok()

        then:
        Probe.drain().flatten()*.round(6) == [1.2, 0.02, 5, 0.1, 2, -0.15708, 1.8, 0.08]*.doubleValue()
    }

    def 'a run that is stopped in every such stage ends with the same bytes'() {
        given:
        def file = Wmcd.write(dir, script("""
            force(on: 0) { t -> [sin(t), 0, 0] }
            every(1) { state -> wmcd.dsl.Probe.see(state.time) }
            measure energy, stress, every: 0.5
            stage(time: 3) { temperature { t -> 1.2 + t / 4 } }
            stage(time: 3) { flow shear { t -> t < 1 ? 0 : t / 20 } }
            stage(time: 3) { flow shear(strain: 0.2, frequency: 3); measure moduli, every: 0.1 }
            stage(time: 2) { pairs lennardJones(); bonds harmonic(); angles kratkyPorod(k: 2) }
            stage(time: 2) { measure modulus, every: 0.02 }"""))
        def unbroken = Folders.contents(Wmcd.runFile(file, dir.resolve('whole')).ok().results)

        when:
        def parts = Wmcd.runInParts(file, dir.resolve('parts'), [1, 2, 3, 5, 8, 10, 11, 12])

        then:
        Folders.contents(parts.results) == unbroken
    }

    def 'a stage\'s potentials are those of a simulation that has them throughout, and end with it'() {
        given: 'beads that hardly move'
        def energies = { String stages ->
            Wmcd.run(dir, """simulation {
                graph at: [[0, 0, 0], [1, 0, 0], [1, 1.1, 0], [1, 1.1, 1.2]], bonds: [[0, 1], [1, 2], [2, 3]]
                charge 1; bonds harmonic(); electrostatics none; sampler smart(calibrate: false)
                def look = { every(1e-9) { state -> wmcd.dsl.Probe.see(state.energy) } }
                $stages
            }""", '--fresh').ok()
            Probe.drain()
        }
        def own = """temperature 2; bonds wormLike(persistence: 0.5, length: 3); pairs lennardJones()
                     angles kratkyPorod(k: 2); dihedrals periodicTorsion(k: 3); electrostatics coulomb(bjerrum: 2)"""

        when:
        def (before, during, after) = energies("look(); stage time: 1e-9; stage(time: 1e-9) { $own }; stage time: 1e-9")

        then:
        [during] == energies("$own; look(); stage time: 1e-9")
        after == before
        Math.abs(during - before) > 1
    }

    def 'potentials that forbid the state are refused at their line when their stage begins'() {
        when:
        def wmcd = Wmcd.run(dir, script("""stage('first', time: 1) { measure rg2, every: 0.5 }
                                           stage('tight', time: 3) {
                                               bonds fene(r0: 0.5)
                                           }"""))

        then:
        wmcd.refused('test.groovy:5', "stage 'tight', at t = 1 τ", 'forbid the state', 'The bond between beads')
        Wmcd.csv(wmcd.file('first.csv')).size() == 3
    }

    def 'a block that goes wrong is refused with its line, the stage and the time: #statement'() {
        when:
        def wmcd = Wmcd.run(dir, script("""stage('first', time: 1) { measure rg2, every: 0.5 }
                                           stage('second', time: 3) { $statement }"""))

        then:
        wmcd.refused('test.groovy:4', "stage 'second', at t = 2", problem)
        Wmcd.csv(wmcd.file('first.csv')).size() == 3

        where:
        statement                                    | problem
        'temperature { t -> t < 1 ? 1 : -1 }'        | 'must be greater than 0, but is -1'
        'temperature { t -> t < 1 ? 1 : "hot" }'     | "must be a finite number, but is 'hot'"
        'flow shear { t -> 0.01 * sqrt(1 - t) }'     | 'The rate that the block of `shear` gives for t = 1'
        'force { t -> t < 1 ? [0, 0, 1] : 1 }'       | 'must be three numbers'
        'force { t -> [0, 0, sqrt(1 - t)] }'         | 'but is NaN'
    }

    def 'once the stage that failed is mended, the run goes on from the end of the one before'() {
        given:
        def run = { String folder, String first, String later, StopRequest stop = new StopRequest() ->
            def file = Wmcd.write(dir, script("""
                hydrodynamics A0: 0.5
                trajectory 'all.gsd', every: 0.01
                measure rg2, every: 0.5
                every(1) { state -> wmcd.dsl.Probe.see(state.time) }
                stage('first', time: 2) { temperature $first }
                stage('second', time: 3) { temperature { t -> t < 2.5 ? 1 : $later } }"""))
            Wmcd.stoppable(stop, 'run', file, '--out', dir.resolve(folder), '--checkpoint-every', 1e-9)
        }

        and: 'it has a checkpoint within the stage that is going to fail'
        def stop = new StopRequest()
        Probe.action = { if (it == 4) { stop.request() } }
        run('mended', '1', '-1', stop)
        Probe.drain()

        expect: 'a change is refused until the run has failed, and then too if it is in a finished stage'
        run('mended', '1', '2').refused('has changed')
        run('mended', '1', '-1').refused("stage 'second'", 'but is -1')
        run('mended', '1.5', '2').refused('has changed')

        when:
        run('mended', '1', '2').ok()

        then:
        Probe.drain() == [3d, 4d, 5d]
        run('whole', '1', '2').ok()
        Folders.contents(dir.resolve('mended')) == Folders.contents(dir.resolve('whole'))
    }

    def 'what cannot be meant is refused before the run: #statement'() {
        expect:
        Wmcd.check(dir, script("stage(time: 1) { $statement }")).refused('test.groovy:3', problem)

        where:
        statement                                                      | problem
        'temperature(2) { t -> 1 }'                                    | 'leave out the number'
        'temperature { t -> t }'                                       | 'for t = 0 must be greater than 0'
        'flow shear(rate: 1) { t -> t }'                               | 'leave out `rate:`'
        'flow shear(strain: 0.1)'                                      | '`strain:` and `frequency:`'
        'flow { t -> t }'                                              | 'goes with the kind of flow'
        'flow extension { t -> t }'                                    | 'unbounded fluid'
        'pairs lennardJones(cutoff: 5)'                                | 'twice the pair cutoff'
        'pairs none, types: ["A", "Z"]'                                | "No bead has the type 'Z'"
        'shear(rate: 1)'                                               | 'does nothing on its own'
        'force(z: 1) { t -> [0, 0, t] }'                               | 'leave out its components'
        'flow shear(strain: 1, frequency: 1); measure viscosity, every: 1' | 'measure `moduli`'
    }
}
