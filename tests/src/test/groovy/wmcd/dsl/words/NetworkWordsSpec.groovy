package wmcd.dsl.words

import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir
import wmcd.dsl.Folders
import wmcd.dsl.Probe
import wmcd.dsl.Wmcd

class NetworkWordsSpec extends Specification {
    /** 27 cross-links 3 apart, joined by strands of two springs. */
    /** With no A0, a flow that tears a network is followed by ever smaller moves, which takes minutes. */
    static final String GIVEN = 'hydrodynamics A0: 0.5'
    static final String CUBIC = "network cells: 3, strandBeads: 1, lattice: 'cubic'; box side: 9; temperature 1"

    @TempDir
    Path dir

    def 'a phantom network that is sheared past half a box has the stress and bond lengths of its springs'() {
        when:
        def row = Wmcd.run(dir, """simulation { $CUBIC; bonds harmonic(k: 30, r0: 0); freeDraining A0: 0.5
            stage('strain', time: 7) { flow shear(rate: 0.1) }
            equilibrate time: 10
            stage('hold', time: 150) { measure stress, bond2, every: 1 }
        }""").row

        then: 'a third of the 162 springs have a mean of [1.05, 1.5, 0], and each of 107 free beads holds 3kT/2'
        Math.abs(row.stress_xy - 54 * 30 * 1.05 * 1.5 / 9**3) < 0.01 * row.stress_xy
        Math.abs(row.bond2 - (2.25 + 1.05**2 / 3 + 107 * 3 / 30 / 162)) < 0.003 * row.bond2
    }

    def 'a charged, twisted gel in shear on a mesh resumes to the same bytes, and its frames give its stress again'() {
        given:
        def file = Wmcd.write(dir, '''simulation {
            network cells: 1, strandBeads: 3; chains sequence: 'KEK'; box side: 7
            beadType(['A', 'E'], charge: -0.5); beadType 'K', charge: 1
            bonds feneWca(k: 8, r0: 1.8, epsilon: 1, sigma: 0.9); pairs wca(); exclude bonded: 2
            angles harmonicBend(k: 10, theta0: 1.2); dihedrals periodicTorsion(k: 0.5, n: 2)
            electrostatics debyeHuckel(bjerrum: 1, screening: 0.8, cutoff: 3)
            hydrodynamics A0: 0.5, farField: mesh; sampler smart(calibrate: false)
            stage(time: 4) {
                flow shear(rate: 0.03)
                every(2) { state -> wmcd.dsl.Probe.see(state.time) }
                measure stress, every: 1
                trajectory 'frames.xyz', every: 1
            }
        }''')
        def whole = Wmcd.runFile(file, dir.resolve('whole')).ok()

        when:
        def parts = Wmcd.runInParts(file, dir.resolve('parts'), [2])
        def afterwards = Wmcd.command('measure', file, whole.file('frames.xyz'), '--out', dir.resolve('later'))

        then:
        Folders.contents(parts.results) == Folders.contents(whole.results)
        Math.abs(afterwards.row.stress_xy - whole.row.stress_xy) < 1e-9

        cleanup:
        Probe.drain()
    }

    def '#words is refused'() {
        expect:
        Wmcd.run(dir, "simulation { bonds fene(k: 3, r0: 2); $words }").refused(problem)

        where:
        words                                                            | problem
        "$CUBIC; stage('s', time: 1) { measure rg2, every: 1 }"          | 'rg2 needs a whole molecule'
        "$CUBIC; stage('s', time: 1) { measure kirkwood, every: 1 }"     | 'kirkwood needs a whole molecule'
        "$CUBIC; $GIVEN; stage('s', time: 50) { flow shear(rate: 1) }"   | 'A network cannot flow'
        "${CUBIC.replace('9', '13')}; stage('s', time: 1)"               | 'they cannot reach 2'
        "network cells: 2, strandBeads: 3; stage('s', time: 1)"          | 'it needs a box'
    }

    def 'a bond that would pass to another image stops the run'() {
        expect:
        Wmcd.run(dir, """simulation { $CUBIC; bonds harmonic(k: 9, r0: 0); $GIVEN
            stage('s', time: 50) { flow shear(rate: 1) } }""").refused('nearly half the box')
    }

    def 'chains in a gel are measured beside it'() {
        expect:
        Wmcd.run(dir, """simulation { $CUBIC; chains count: 2, beads: 3; bonds fene(); pairs wca()
            stage('s', time: 1) { measure rg2(of: molecules(shape: 'linear')), every: 1 } }""").row.rg2_linear < 1
    }
}
