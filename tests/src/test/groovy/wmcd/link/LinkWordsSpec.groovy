package wmcd.link

import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir
import wmcd.dsl.Folders
import wmcd.dsl.Probe
import wmcd.dsl.Wmcd

/** Scripted links, and links in stages, files and checkpoints. */
class LinkWordsSpec extends Specification {
    static final String SEE = 'wmcd.dsl.Probe.see'

    static final String BOTH_KINDS = '''
        links stickers(energy: 1, rate: 2), max: 2, name: 'sticky'
        links(rate: 3, spring: harmonic(k: 2, r0: 1), name: 'motors') { links, state ->
            links.each { it.tag++ > 2 ? links.remove(it) : links.shift(it, it.first, it.first + 1 + links.random(2)) }
            int chain = links.random(4)
            links.add(3 * chain, 3 * chain + 2)
        }'''

    @TempDir
    Path dir

    def setup() {
        Probe.drain()
    }

    static String script(String stages, String fluid = 'hydrodynamics A0: 0.5; sampler smart(calibrate: 0.1)') {
        """simulation {
               chains count: 4, beads: 3; box side: 9; bonds fene(); pairs wca(); $fluid
               $stages
           }"""
    }

    def 'a rule adds, shifts and removes links, and is told what cannot be done'() {
        when:
        Wmcd.run(dir, """simulation {
            chains beads: 8; bonds fene(); sampler smart(calibrate: 0.1); hydrodynamics A0: 0.5
            links(rate: 1, on: 0..6) { links, state ->
                def (inner, outer) = [links.add(2, 3), links.add(1, 4)]
                $SEE([links.add(3, 5), links.add(5, 5), links.add(5, 7), links.hasRoom(5), links.hasRoom(8)])
                $SEE([links.shift(inner, 1, 3), links.shift(outer, 0, 4), links.shift(inner, 1, 3), links.size()])
                $SEE([links.of(1)*.other(1), links.remove(outer), links.remove(outer), inner.formedAt, state.time])
                $SEE([links.near(0, 100), links.length(inner) == (state.position(1) - state.position(3)).norm()])
            }
            every(1) { state -> $SEE(state.links) }
            stage time: 1
        }""").ok()

        then:
        Probe.drain() == [[null, null, null, true, false], [false, true, true, 2], [[3], true, false, 0.5d, 0.5d],
                          [1..7, true], [links: [[1, 3]]]]
    }

    def 'a rule is called at its rate, however the time is cut into stages, and not in an equilibration'() {
        when:
        Wmcd.run(dir, script("""links(rate: 2.5) { links, state -> $SEE(state.time) }
                                equilibrate time: 1
                                12.times { stage "part\$it", time: 0.1 }""")).ok()

        then:
        Probe.drain()*.round(9) == [0.2d, 0.6d, 1d]
    }

    def 'a link has the energy, forces and virial of a bond, less its binding energy, across a sheared boundary'() {
        when:
        Wmcd.run(dir, """simulation {
            particles count: 30; box side: 6; freeDraining A0: 1
            links stickers(energy: 4, rate: 1), spring: harmonic(k: 30, r0: 1), max: 2
            flow shear(rate: 0.1)
            every(13) { state -> $SEE([state.links.links, state.positions, state.box, state.energy, state.forces,
                                       state.virial[1]]) }
            stage time: 13
        }""").ok()
        def (links, positions, box, energy, forces, virial) = Probe.drain().last()
        def spans = links.collect { i, j -> box.nearestImage(positions[j] - positions[i]) }
        def pull = { span -> span.unit() * (30 * (span.norm() - 1)) }

        then:
        links.any { i, j -> Math.abs(positions[j].y() - positions[i].y()) > 3 } && box.slide() != 0
        Math.abs(energy - spans.sum { 15 * (it.norm() - 1)**2 - 4 }) < 1e-9
        Math.abs(virial + spans.sum { return it.x() * pull(it).y() }) < 1e-9
        (0..<30).every { bead ->
            links.indices.inject(forces[bead]) { left, k ->
                left - pull(spans[k]) * (links[k].count(bead) * (links[k][0] == bead ? 1 : -1))
            }.norm() < 1e-9
        }
    }

    def 'links last from stage to stage by their name, until a stage lacks it'() {
        when:
        def row = Wmcd.run(dir, script('''
            links(rate: 1, name: 'kept') { links, state -> links.add(0, 2) }
            measure linkCount(of: 'kept'), linkCount(of: 'own'), every: 0.5
            stage time: 1
            stage(time: 1) { links(rate: 1, name: 'own') { links, state -> links.add(3, 5) } }
            stage(time: 1) { links stickers(energy: -9, rate: 0), name: 'own' }
            stage time: 1
            stage(time: 1) { links none }''')).row

        then:
        (1..5).collect { [row["stage${it}.linkCount_kept"], row["stage${it}.linkCount_own"]]*.round(2) } ==
                [[0.67, 0], [1, 0.67], [1, 1], [1, 0], [0, 0]].collect { it*.doubleValue() }
    }

    def 'clusters of molecules: #pairs'() {
        given: 'six beads in a row across the box, and two beside them'
        Wmcd.write(dir, '8\n\n' + (0..5).collect { "A $it 0 0\n" }.join() + 'A 0 3 0\nA 1 3 0\n', 'row.xyz')

        when:
        def row = Wmcd.run(dir, """simulation {
            read 'row.xyz'; box side: 6; freeDraining A0: 0.5
            links(rate: 1000, max: 2) { links, state -> ${pairs}.each { links.add(*it) } }
            stage time: 0.001
            stage(time: 0.002) { measure clusters, every: 0.001 }
        }""").rows.last()

        then:
        [row.clusters_count, row.clusters_size, row.clusters_largest, row.clusters_spanning] == expected*.doubleValue()

        where:
        pairs                                              | expected
        [[0, 1], [5, 0], [6, 7]]                           | [5, 2, 3 / 8, 0]
        [[0, 1], [5, 0], [1, 5], [6, 7]]                   | [5, 2, 3 / 8, 0]
        [[0, 1], [2, 3], [4, 5], [5, 0], [3, 4], [2, 1]]   | [3, 38 / 8, 6 / 8, 1]
    }

    def 'a run that is stopped with links ends with the same bytes, with #fluid'() {
        given:
        def file = Wmcd.write(dir, script("""$BOTH_KINDS
            every(1) { state -> $SEE(state.time) }
            measure stress, energy, boundFraction, linkLifetime, clusters, every: 0.25
            trajectory 'all.gsd', every: 0.5
            equilibrate time: 2
            stage(time: 3) { flow shear(rate: 0.05) }
            stage(time: 2) { links none, name: 'sticky'; snapshot 'end.data' }""", fluid))
        def unbroken = Folders.contents(Wmcd.runFile(file, dir.resolve('whole')).ok().results)

        when:
        def parts = Wmcd.runInParts(file, dir.resolve('parts'), [1, 3, 4])

        then:
        Folders.contents(parts.results) == unbroken

        where:
        fluid << ['hydrodynamics farField: moves',
                  'hydrodynamics A0: 0.5, farField: mesh; sampler smart(calibrate: 0.1)']
    }

    def 'a GSD file holds the links for `wmcd measure`, and a dump is refused where they matter'() {
        given:
        def file = Wmcd.write(dir, script("""$BOTH_KINDS
            measure energy, stress, boundFraction, linkLifetime, linkCount(of: 'motors'), clusters, every: 0.5
            trajectory 'all.gsd', every: 0.5; trajectory 'all.dump', every: 0.5
            stage time: 10"""))
        def run = Wmcd.runFile(file, dir.resolve('results')).ok()
        def measure = { String name -> Wmcd.command('measure', file, run.file(name), '--out', dir.resolve("of-$name")) }

        when:
        def again = measure('all.gsd').row

        then:
        ['energy', 'stress_xy', 'boundFraction', 'linkLifetime', 'linkCount_motors', 'clusters_size'].every {
            Math.abs(again[it] / run.row[it] - 1) < 1e-3
        }
        measure('all.dump').refused('only a GSD file')
    }

    def 'a data file has the links as bonds of their own type, which do not join molecules when it is read'() {
        given:
        def run = Wmcd.run(dir, """simulation {
            $molecules; links(rate: 2, name: 'tie') { links, state -> links.add(0, 3) }
            freeDraining A0: 0.5
            stage(time: 0.5) { snapshot 'end.data' }
        }""").ok()

        when:
        def text = Files.readString(run.file('end.data'))
        Wmcd.write(dir, text.replace('# bond type 1 is A', ''), 'end.data')
        def again = Wmcd.run(dir, """simulation {
            read 'end.data'; ${bonds ? 'bonds fene()' : ''}; freeDraining A0: 0.5
            every(0.1) { state -> $SEE([state.topology.moleculeCount(), state.topology.bondCount()]) }
            stage time: 0.1
        }""", '--fresh').ok()

        then:
        text.contains("# bond type ${bonds ? 2 : 1} is link:tie")
        text.endsWith("\n${bonds + 1} ${bonds ? 2 : 1} 1 4\n")
        Probe.drain() == [[4 - bonds, bonds]]
        again.err.contains('Left out: links')

        where:
        molecules                                              | bonds
        'chains count: 2, beads: 2; bonds fene()'              | 2
        'chains count: 2, beads: 2, bondType: 1; bonds fene()' | 2
        'particles count: 4'                                   | 0
    }

    def 'a length that the spring forbids is not made, and is warned of'() {
        when:
        def wmcd = Wmcd.run(dir, script('''links(rate: 2, spring: fene(r0: 0.1)) { links, state -> links.add(0, 2) }
                                           stage(time: 1) { measure linkCount, every: 0.5 }'''))

        then:
        wmcd.row.linkCount == 0
        wmcd.out.contains('asked 2 times for a length')
    }

    def 'a rule that goes wrong is refused with its line, the stage and the time: #statement'() {
        when:
        def wmcd = Wmcd.run(dir, script("""stage('first', time: 1) { measure rg2, every: 0.5 }
            stage('second', time: 3) { links(rate: 1) { links, state -> if (state.time > 2) { $statement } } }"""))

        then:
        wmcd.refused('test.groovy:4', "stage 'second', at t = 2.5", problem)
        Wmcd.csv(wmcd.file('first.csv')).size() == 3

        where:
        statement                             | problem
        'links.add(0, 12)'                    | 'There is no bead 12'
        'links.shift(links.add(0, 2), -1, 2)' | 'There is no bead -1'
        'links.remove(links.add(1, 1))'       | 'gave null for a link'
        'links.near(0, 5)'                    | 'at most half'
    }

    def 'a stage is refused for #next'() {
        expect:
        Wmcd.run(dir, script("""stage(time: 1) { links(rate: 1) { links, state -> links.add(0, 2) } }
                                stage('next', time: 200) { $next }""")).refused("stage 'next'", problem)

        where:
        next                                                        | problem
        'links stickers(energy: 1, rate: 0), spring: fene(r0: 0.1)' | 'forbids the link between beads 0 and 2'
        'links stickers(energy: 1, rate: 1e9)'                      | 'lower their rate'
        'links(rate: 1e9) { links, state -> }'                      | 'lower its rate'
    }

    def 'there is a warning for #statements'() {
        expect:
        Wmcd.check(dir, script("$statements; stage time: 10").replace('box side: 9', box)).ok().err.contains(warning)

        where:
        statements                                                         | box           | warning
        'links(rate: 1) { links, state -> }; measure modulus, every: 0.1'  | 'box side: 9' | 'only in equilibrium'
        'active tangential(force: 1); measure modulus, every: 0.1'         | 'box side: 9' | 'only in equilibrium'
        'active tangential(force: 1); measure fixman, every: 0.1'          | ''            | 'only in equilibrium'
        'walls slit(width: 8.6); links stickers(energy: 1, rate: 1)'       | 'box side: 9' | 'through the walls'
    }

    def 'the audit of the moves tells beads that can hold links from the rest'() {
        when:
        def stage = Wmcd.run(dir, '''simulation {
            particles count: 20; box side: 6; freeDraining A0: 0.5
            links stickers(energy: 9, rate: 5), on: 0..9
            stage time: 20
        }''').record.stages[0]

        then:
        stage.chosen.audit*.kind*.contains('can hold links') == [true, false]
    }

    def 'a link that shear stretches #how stops the run'() {
        expect:
        Wmcd.run(dir, """simulation {
            particles count: 20; box side: 6; freeDraining A0: 1; fixed on: 0
            stage(time: 20) { links stickers(energy: 60, rate: 9), spring: $spring }
            stage(time: 50) { links stickers(energy: 60, rate: 0), spring: $spring; flow shear(rate: 30) }
        }""").refused(problem)

        where:
        how                 | spring                   | problem
        'to half the box'   | 'harmonic(k: 9, r0: 0)'  | 'nearly half the box'
        'beyond its limit'  | 'fene(k: 2, r0: 1.5)'    | "beyond its spring's limit"
    }

    def '#statement is refused before any move'() {
        expect:
        Wmcd.check(dir, script("$statement; stage time: 1")).refused('test.groovy:3', problem)

        where:
        statement                                                                   | problem
        'links fene()'                                                              | 'must be none, or stickers'
        'links { links, state -> }'                                                 | 'needs `rate:`'
        'links stickers(energy: 1, rate: -1)'                                       | '0 or more'
        'links stickers(energy: 1, rate: 1), max: 0'                                | '1 or more'
        "links stickers(energy: 1, rate: 1), with: 'Z'"                             | "'Z'"
        "links stickers(energy: 1, rate: 1), name: 'a b'"                           | 'cannot name links'
        '2.times { links stickers(energy: 1, rate: 1) }'                            | 'a `name:` of its own'
        'links stickers(energy: 1, rate: 1), spring: harmonic(k: 1, r0: 0)'         | 'shortest side must be at least'
        'links stickers(energy: 1, rate: 1), spring: potential { r -> -exp(-r) }'   | 'spring'
        'links stickers(energy: 1, rate: 1), spring: potential(limit: 2) { r -> r }'| 'hard core or limit'
        'measure clusters, every: 1'                                                | 'the simulation has none'
        "links stickers(energy: 1, rate: 1); measure linkCount(of: 'x'), every: 1"  | 'out of [links]'
        'links stickers(energy: 1, rate: 1), spring: fene(); hydrodynamics farField: mesh' | "spring's limit"
    }
}
