package wmcd.dsl.words

import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir
import wmcd.dsl.Folders
import wmcd.dsl.Probe
import wmcd.dsl.Wmcd

class ActiveWordsSpec extends Specification {
    @TempDir
    Path dir

    def setup() {
        Probe.drain()
    }

    static String script(String stages, String fluid = 'hydrodynamics A0: 0.5') {
        """simulation {
               chains count: 4, beads: 3; box side: 8; bonds fene(); pairs wca(); sampler smart(calibrate: 0.1); $fluid
               $stages
           }"""
    }

    List<Double> finalPositions(String name, String stages, String fluid = 'hydrodynamics A0: 0.5') {
        Wmcd.run(dir.resolve(name), script(stages.replace('LOOK', 'every(2) { wmcd.dsl.Probe.see(it.positions) }'),
                fluid)).ok()
        Probe.drain().last().collectMany { [it.x(), it.y(), it.z()] }
    }

    def 'a block that gives a constant force moves beads as `force` does, with #fluid in shear'() {
        given:
        def run = { String name, String force ->
            finalPositions(name, "stage(time: 2) { $force; flow shear(rate: 0.05); LOOK }", fluid)
        }

        when:
        def active = run('active', 'active(on: 0..5) { bead, state -> [1, 0, -2] }')
        def external = run('external', 'force x: 1, z: -2, on: 0..5')
        def weaker = run('weaker', 'force x: 1, z: -1.9, on: 0..5')

        then:
        [active, external].transpose().every { a, b -> Math.abs(a - b) < 1e-6 }
        [active, weaker].transpose().any { a, b -> Math.abs(a - b) > 1e-3 }

        where:
        fluid << ['hydrodynamics A0: 0.5', 'hydrodynamics A0: 0.5, farField: mesh']
    }

    def 'active forces are off in an equilibration and in calibration'() {
        when:
        Wmcd.run(dir, script('''active { bead, state -> wmcd.dsl.Probe.see(state.time); [0, 0, 0] }
                                equilibrate time: 5
                                stage(time: 1e-9)''')).ok()

        then:
        Probe.drain() == []
    }

    def 'accuracy control makes moves smaller under a strong #force, and a given A0 is warned of'() {
        given:
        def run = { double strength, String keys ->
            Wmcd.run(dir.resolve("$strength${keys.size()}"), """simulation {
                chains count: 2, beads: 2; bonds harmonic(k: 10, r0: 1); hydrodynamics($keys)
                stage(time: 40) { active $force(force: $strength) }
            }""").ok()
        }

        expect:
        run(30, '').record.stages[0].chosen.A0 < 0.4 * run(0.1, '').record.stages[0].chosen.A0
        run(30, 'A0: 0.7').out.contains('active force')

        where:
        force << ['tangential', 'dipole']
    }

    def 'a run that is stopped in active stages ends with the same bytes'() {
        given:
        def file = Wmcd.write(dir, script('''
            active tangential(force: 1), on: molecules(index: 0)
            every(1) { state -> wmcd.dsl.Probe.see(state.time) }
            measure stress, drift, every: 0.5
            stage(time: 2) { active dipole(force: -2); flow shear(rate: 0.02) }
            stage(time: 2) { active(on: 1) { bead, state -> state.separation(bead, 7) * sin(state.time) } }'''))
        def unbroken = Folders.contents(Wmcd.runFile(file, dir.resolve('whole')).ok().results)

        when:
        def parts = Wmcd.runInParts(file, dir.resolve('parts'), [1, 3])

        then:
        Folders.contents(parts.results) == unbroken
    }

    def 'a block that goes wrong is refused with its line, the stage and the time: #value'() {
        when:
        def wmcd = Wmcd.run(dir, script("""stage('first', time: 1) { measure rg2, every: 0.5 }
            stage('second', time: 3) { active { bead, state -> state.time < 2 ? [0, 0, 0] : $value } }"""))

        then:
        wmcd.refused('test.groovy:4', "stage 'second', at t = 2", problem)
        Wmcd.csv(wmcd.file('first.csv')).size() == 3

        where:
        value                  | problem
        '[0, Double.NaN, 0]'   | 'must be a finite number'
        '1'                    | 'must be three numbers'
        'state.position(12)'   | 'There is no bead 12'
        '[state.energy, 0, 0]' | 'energy'
    }

    def '#statement is refused before any move'() {
        expect:
        Wmcd.check(dir, script("$statement; stage time: 1")).refused('test.groovy:3', problem)

        where:
        statement                                                         | problem
        'active()'                                                        | 'needs either'
        'active fene()'                                                   | 'must be tangential'
        'active { r -> r }'                                               | 'is given two things'
        'active dipole(force: 1, length: 0)'                              | 'greater than 0'
        'stars arms: 3, armBeads: 2;       active tangential(force: 1)'  | 'branch point'
        'particles count: 1; active tangential(force: 1), on: -1'         | 'are all free'
        'hydrodynamics farField: mesh; active dipole(force: 1)'           | 'half of each force dipole'
    }
}
