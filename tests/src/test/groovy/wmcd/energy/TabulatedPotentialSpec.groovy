package wmcd.energy

import groovy.transform.CompileStatic
import java.util.function.DoubleUnaryOperator
import spock.lang.Specification
import wmcd.system.InputException

class TabulatedPotentialSpec extends Specification {
    static final double INFINITY = Double.POSITIVE_INFINITY
    static final LennardJones WIDE = new LennardJones(1, 1, 2.5)

    static DoubleUnaryOperator ofDistance(Potential exact) {
        return { double r -> exact.energy(r * r) } as DoubleUnaryOperator
    }

    /** As a user writes it, with NaN beyond the limit. */
    static DoubleUnaryOperator fene() {
        double limit2 = Fene.PAPER.r0()**2
        return { double r -> Math.log(1 - r * r / limit2) * limit2 * Fene.PAPER.k() / -2 } as DoubleUnaryOperator
    }

    /** The largest errors of the energy and of its derivative, at distances from an edge that span many decades. */
    @CompileStatic
    static List<Double> errors(Potential table, Potential exact, double edge, double other, double decades) {
        Random random = new Random(1)
        double energy = 0
        double slope = 0
        for (int k = 0; k < 20_000; k++) {
            double r = edge + (other - edge) * Math.pow(10, -decades * random.nextDouble())
            double r2 = r * r
            energy = Math.max(energy, Math.abs(table.energy(r2) - exact.energy(r2)) / (1 + Math.abs(exact.energy(r2))))
            slope = Math.max(slope,
                    Math.abs(table.derivative(r2) - exact.derivative(r2)) / (10 + Math.abs(exact.derivative(r2))))
        }
        [energy, slope]
    }

    def 'the table of #what has the energy to 2e-6 and the force to 2e-4'() {
        when:
        def (energy, slope) = errors(table, exact, edge, other, decades)

        then:
        energy < 2e-6
        slope < 2e-4
        table.warnings() == []

        where:
        what                    | exact              | edge            | other | decades
        'WCA, to small r'       | LennardJones.PAPER | 0               | 1.5   | 3.5
        'Lennard-Jones'         | WIDE               | 0.5             | 3     | 2
        'FENE, up to its limit' | Fene.PAPER         | Fene.PAPER.r0() | 0     | 7
        'a harmonic bond'       | Harmonic.PAPER     | 0               | 1000  | 6

        table = exact instanceof LennardJones ? new TabulatedPair(ofDistance(exact), 0, exact.range(), false)
                : new TabulatedBond(exact instanceof Fene ? fene() : ofDistance(exact), 0, INFINITY)
    }

    def 'the derivative is that of the tabulated energy, not merely of the formula'() {
        given: 'a kink, at which the two differ'
        DoubleUnaryOperator kinked = { double r -> 30 * Math.abs(r - 0.7123d) * (1.5d - r) }
        Potential table = bond ? new TabulatedBond(kinked, 0, 1.5) : new TabulatedPair(kinked, 0, 1.5, false)

        expect: 'its integral is the change in energy'
        def (from, width, steps) = [0.5d, 0.015d, 20_000]
        double integral = (0..<steps).sum { table.derivative(from + (it + 0.5d) * width / steps) } * width / steps
        Math.abs(integral - table.energy(from + width) + table.energy(from)) < 1e-5

        where:
        bond << [true, false]
    }

    def 'a pair potential is exactly zero from its cutoff on'() {
        given:
        def table = new TabulatedPair({ double r -> 3 + r }, 0, 1.3, false)

        expect:
        [1.3000001, 1.4, 2.6, 1e9].every { table.energy(it * it) == 0 && table.derivative(it * it) == 0 }
        Math.abs(table.energy(1.2999**2) - 4.2999) < 1e-6
    }

    def 'a jump at the cutoff is warned of, unless it is shifted away'() {
        given:
        DoubleUnaryOperator yukawa = { double r -> Math.exp(-r) / r }
        def shifted = new TabulatedPair(yukawa, 0, 2, true)

        expect:
        new TabulatedPair(yukawa, 0, 2, false).warnings()*.contains('jumps from 0.06767 to 0') == [true]
        shifted.warnings() == []
        Math.abs(shifted.energy(1) - Math.exp(-1) + Math.exp(-2) / 2) < 1e-6
    }

    def 'the limit of a bond is found where it diverges, and it is infinite from there on'() {
        given:
        def table = new TabulatedBond(fene(), 0, INFINITY)

        expect:
        Math.abs(table.range() - Fene.PAPER.r0()) < 1e-12
        [1, 1.0000001, 2, 1e6].every { table.energy(it * Fene.PAPER.r0()**2) == INFINITY }
        new TabulatedBond({ double r -> r * r }, 0, INFINITY).range() == INFINITY
    }

    def 'hard walls are where the formula has them, not where a piece of the table ends'() {
        given:
        def tether = new TabulatedBond({ double r -> r < 0.81 || r > 1.37 ? INFINITY : 0d }, 0, INFINITY)
        def sphere = new TabulatedPair({ double r -> r < 0.93 ? INFINITY : 0d }, 0, cutoff, false)

        expect:
        [0.8099999, 0.8100001, 1.3699999, 1.3700001].collect { tether.energy(it * it) } == [INFINITY, 0d, 0d, INFINITY]
        [0, 0.9299999, 0.9300001, 2].collect { sphere.energy(it * it) } == [INFINITY, INFINITY, 0d, 0d]
        tether.warnings() + sphere.warnings() == []

        where:
        cutoff << [0.93, 1.5]
    }

    def 'a pole with finite values behind it is refused, until its place is given'() {
        given:
        DoubleUnaryOperator wormLike = { double r -> 1 / (1 - r / 2.3d) + r * r }
        DoubleUnaryOperator colloid = { double r -> Math.pow(r - 2.1d, -12) }

        when:
        bond ? new TabulatedBond(wormLike, 0, INFINITY) : new TabulatedPair(colloid, 0, 4, true)

        then:
        def error = thrown(InputException)
        error.message =~ (bond ? /near r = 2\.(3|299).*`limit:`/ : /near r = 2\.(1|099).*`core:`/)

        and:
        def table = bond ? new TabulatedBond(wormLike, 0, 2.3) : new TabulatedPair(colloid, 2.1, 4, true)
        Math.abs(table.energy(near * near) / (bond ? wormLike : colloid).applyAsDouble(near) - 1) < 1e-5
        table.energy(behind * behind) == INFINITY

        where:
        bond  | near     | behind
        true  | 2.29999d | 3
        false | 2.101d   | 1
    }

    def 'a step is smoothed without overshooting, and warned of'() {
        given:
        def well = new TabulatedPair({ double r -> r < 1.2 ? -2d : 0d }, 1, 1.5, false)

        expect:
        (0..4000).every { well.energy((1.198d + it * 1e-6d)**2).with { it >= -2 && it <= 0 } }
        well.warnings()*.contains('near r = 1.2') == [true]
    }

    def 'a formula that is #what is refused'() {
        when:
        new TabulatedPair(formula, 0, 2, false)

        then:
        def error = thrown(InputException)
        error.message.contains(words)

        where:
        what                   | formula                                               | words
        'NaN at short range'   | { double r -> Math.sqrt(r - 0.5d) }                   | 'is NaN at r = 0.5'
        'NaN in the middle'    | { double r -> r > 1 && r < 1.1 ? Double.NaN : 0d }    | 'is NaN at r = 1.0'
        'NaN everywhere'       | { double r -> Double.NaN }                            | 'is NaN at r = 2'
        'infinitely deep'      | { double r -> r < 1 ? -INFINITY : 0d }                | 'is -Infinity at r = 1'
    }
}
