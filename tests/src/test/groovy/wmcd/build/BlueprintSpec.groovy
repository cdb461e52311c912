package wmcd.build

import spock.lang.Specification
import wmcd.energy.Fene
import wmcd.energy.Field
import wmcd.energy.ForceField
import wmcd.energy.Harmonic
import wmcd.energy.KratkyPorod
import wmcd.energy.LennardJones
import wmcd.io.Systems
import wmcd.system.Box
import wmcd.system.Configuration
import wmcd.system.InputException
import wmcd.system.Vec

class BlueprintSpec extends Specification {
    static final double KT = 1.2

    static chain(int beads) {
        Shapes.chain(['A'] * beads, 'A')
    }

    static Box at(double density, long beads) {
        density ? Box.cube(Math.cbrt(beads / density)) : Box.UNBOUNDED
    }

    static Configuration place(Blueprint blueprint, double density, List<Field> fields = []) {
        def forces = new ForceField(blueprint.topology()).withBonds(Fene.PAPER).withPairs(LennardJones.PAPER)
        blueprint.place(forces, at(density, blueprint.beadCount()), KT, 1, fields)
    }

    static boolean meanIs(double expected, values) {
        double[] sample = values as double[]
        double mean = sample.average()
        double error = Math.sqrt(sample.collect { (it - mean) * (it - mean) }.sum()) / sample.length
        assert Math.abs(mean - expected) < 4 * error
        true
    }

    def '#name at density #density have no overlaps and no bond near its limit'() {
        when:
        def system = place(new Blueprint().grow(molecule, count), density)

        then: 'the repulsion is under 15 kT'
        LennardJones.PAPER.energy(Distances.closest(system)**2) < 15 * KT
        Distances.ofBonds(system).every { it > 0.7 && it < 1.75 }

        where:
        name            | molecule                                    | count | density
        'free beads'    | chain(1)                                    | 600   | 1.2
        'free beads'    | chain(1)                                    | 100   | 0
        'chains'        | chain(10)                                   | 60    | 0.625
        'chains'        | chain(100)                                  | 6     | 1.2
        'chains'        | chain(5)                                    | 4     | 1.2
        'chains'        | chain(600)                                  | 1     | 0
        'triangles'     | Shapes.ring(['A'] * 3, 'A')                 | 100   | 1.2
        'rings'         | Shapes.ring(['A'] * 100, 'A')               | 6     | 1.2
        'rings'         | Shapes.ring(['A'] * 600, 'A')               | 1     | 0
        'stars'         | Shapes.star('A', 12, ['A'] * 10, 'A')       | 4     | 1.2
        'stars'         | Shapes.star('A', 20, ['A'] * 10, 'A')       | 1     | 0
        'bottlebrushes' | Shapes.comb(['A'] * 30, 60, ['A'] * 4, 'A') | 2     | 0.5
    }

    def 'bonds of #bond have the mean square length of their Boltzmann distribution'() {
        expect:
        meanIs(exact, Distances.ofBonds(Chains.of(100, 101, Box.UNBOUNDED, bond, null, 1).start()).collect { it * it })

        where:
        bond                  | exact
        new Harmonic(3, 0)    | 3 * KT / 3
        new Harmonic(1e-4, 0) | 3 * KT / 1e-4
        new Fene(2, 3)        | 3 * 9 / (2 * 9 / KT + 5)
        new Harmonic(1e6, 2)  | 4 + 5 * KT / 1e6
    }

    def 'bonds feel the repulsion of their own beads, even in a melt'() {
        given:
        def radii = (250..890).collect { it / 500d }
        def weight = { r -> Math.exp(-(Fene.PAPER.energy(r * r) + LennardJones.PAPER.energy(r * r)) / KT) * r * r }
        double exact = radii.sum { weight(it) * it } / radii.sum(weight)

        expect:
        meanIs(exact, Distances.ofBonds(place(new Blueprint().grow(chain(50), 100), 1.2)))
    }

    def 'every bond of #name has the given length, #length'() {
        expect:
        Distances.ofBonds(place(new Blueprint().grow(molecule, 5, length), density)).every {
            Math.abs(it - length) < 1e-9
        }

        where:
        name     | molecule                     | length | density
        'chains' | chain(30)                    | 1.7    | 0
        'chains' | chain(30)                    | 0.6    | 0
        'chains' | chain(30)                    | 0.97   | 1.2
        'rings'  | Shapes.ring(['A'] * 30, 'A') | 1.2    | 0.3
    }

    def 'stiff chains start with the bends of their Boltzmann distribution'() {
        given:
        def blueprint = new Blueprint().grow(chain(5000), 1, 1)
        def forces = new ForceField(blueprint.topology()).withBonds(Fene.PAPER).withAngles(new KratkyPorod(4 * KT))
        def system = blueprint.place(forces, Box.UNBOUNDED, KT, 1)
        def bonds = (1..<5000).collect { system.position(it) - system.position(it - 1) }

        expect:
        meanIs(1 / Math.tanh(4) - 1 / 4, (1..<4999).collect { bonds[it].dot(bonds[it - 1]) })
    }

    def 'given beads stay where they are, and grown beads keep clear of them'() {
        given:
        def given = Chains.of(20, 10, at(1.1, 400), Fene.PAPER, LennardJones.PAPER, 7).start()

        when:
        def system = place(new Blueprint().keep(given).grow(chain(10), 20), 1.1)

        then:
        (0..<200).every { system.position(it) == given.position(it) }
        Distances.closest(system) > 0.75
    }

    def 'beads keep clear of images that have slid by #slide in a box of #sides'() {
        given:
        def box = new Box(new Vec(*sides), slide)

        expect:
        (1..5).each { seed ->
            def system = Chains.of(0.08 * box.volume() as int, 10, box, Fene.PAPER, LennardJones.PAPER, seed).start()
            assert LennardJones.PAPER.energy(Distances.closest(system)**2) < 15 * KT
        }

        where:
        sides       | slide
        [6, 6, 6]   | 2.3
        [9, 2.5, 5] | -4.1
    }

    def 'grown beads stay between walls'() {
        given:
        def slit = [actsOn: { true }, confines: { true },
                    energy: { x, y, z, t -> Math.abs(z) < 1 ? 0d : Double.POSITIVE_INFINITY }] as Field

        when:
        def system = place(new Blueprint().grow(chain(20), 10), 0.15, [slit])

        then:
        (0..<200).every { Math.abs(system.coordinate(it, 2)) < 1 }
        Distances.closest(system) > 0.75
    }

    def 'the same seed gives the same system, and another gives another'() {
        given:
        def (first, again, other) = [1, 1, 2].collect {
            Chains.of(10, 10, at(1, 100), Fene.PAPER, LennardJones.PAPER, it).start()
        }

        expect:
        Systems.distance(first, again) == 0
        Systems.distance(first, other) > 1
    }

    def 'it is refused that #fault'() {
        when:
        place(new Blueprint().grow(molecule, count, length), density)

        then:
        def refusal = thrown(InputException)
        refusal.message.contains(words)

        where:
        fault                     | molecule                         | count | length | density | words
        'beads fill all the room' | chain(10)                        | 20    | 1      | 3       | 'density of 3'
        'a bond passes its limit' | chain(2)                         | 1     | 1.8    | 0       | 'cannot reach'
        'a core has 30 arms'      | Shapes.star('A', 30, ['A'], 'A') | 1     | 1      | 0       | 'fewer bonds'
    }

    def '#name has its bonds, and angles along its strands'() {
        expect:
        Systems.links(new Configuration(shape, Box.UNBOUNDED, new double[3 * shape.beadCount()])) ==
                links.split(' ').collect { "$it A" }.sort()

        where:
        name      | shape                                 | links
        'a chain' | chain(3)                              | '0-1 1-2 0-1-2'
        'a ring'  | Shapes.ring(['A'] * 3, 'A')           | '0-1 1-2 0-2 0-1-2 0-2-1 1-0-2'
        'a star'  | Shapes.star('A', 2, ['A'] * 2, 'A')   | '0-1 1-2 0-3 3-4 0-1-2 0-3-4'
        'a comb'  | Shapes.comb(['A'] * 4, 2, ['A'], 'A') | '0-1 1-2 2-3 1-4 3-5 0-1-2 1-2-3'
    }
}
