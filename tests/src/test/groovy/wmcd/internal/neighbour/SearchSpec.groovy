package wmcd.internal.neighbour

import groovy.transform.CompileStatic
import spock.lang.Specification
import wmcd.build.Chains
import wmcd.energy.Harmonic
import wmcd.system.Box
import wmcd.system.Configuration
import wmcd.system.Vec

class SearchSpec extends Specification {
    def 'as #count beads wander through #place, a search finds just those in its sphere'() {
        given:
        def random = new Random(1)
        def jitter = { double size -> Vec.at((1..3).collect { random.nextGaussian(0, size) } as double[], 0) }
        def built = Chains.of(count.intdiv(length), length, Box.UNBOUNDED, new Harmonic(1, 1), null, 1).start()
        def start = new Configuration(built.topology(), box, Configuration.coordinatesOf(built))
        def particles = new Particles(start, 0, 0.3)

        expect:
        30.times {
            (0..<count).step(1 + it % 3) { bead ->
                (particles.position(bead) + jitter(0.1 + it % 5)).store(particles.positions(), bead)
            }
            particles.follow()
            def centre = particles.position(random.nextInt(count)) + jitter(0.3)
            double radius = 0.3 * (Math.min(100, box.shortestSide()) / 0.6)**random.nextDouble()
            int found = particles.findWithin(centre.x(), centre.y(), centre.z(), radius)
            assert particles.found().toList().take(found).sort() ==
                    (0..<count).findAll { bead -> box.nearestImage(particles.position(bead) - centre).norm() < radius }
        }

        where:
        place                     | box                                | count | length
        'one unbounded block'     | Box.UNBOUNDED                      | 200   | 1
        'one folded block'        | Box.periodic(50, 90, 20)           | 200   | 20
        'one leaning block'       | new Box(new Vec(20, 30, 25), 7.7)  | 200   | 1
        'unbounded space'         | Box.UNBOUNDED                      | 300   | 1
        'room for long molecules' | Box.UNBOUNDED                      | 300   | 100
        'a slab'                  | Box.periodic(2.5, 20, 58)          | 300   | 1
        'a rod'                   | Box.periodic(2.2, 2.4, 60)         | 300   | 1
        'a box that folds'        | Box.cube(300)                      | 300   | 1
        'a box that leans'        | new Box(new Vec(20, 30, 25), -7.7) | 300   | 20
        'a steeply leaning box'   | new Box(new Vec(40, 12, 12), 19)   | 600   | 1
        'blocks of several pages' | Box.cube(5)                        | 600   | 1
    }

    def 'as a box is sheared by #strain at a time, searches and Verlet lists miss no bead'() {
        given:
        def random = new Random(1)
        def topology = Chains.of(150, 1, Box.UNBOUNDED, null, null, 1).start().topology()
        double[] coordinates = (1..450).collect { random.nextDouble(-20, 20) }
        def particles = new Particles(new Configuration(topology, Box.periodic(9, 8, 10), coordinates), 3, 0.3)

        expect:
        80.times {
            shear(particles, strain, random)
            assert missed(particles) == 0
        }

        where:
        strain << [0.002, -0.009]
    }

    def 'a sweep that looks ahead by #size leaves no pair out, now or when the beads get there'() {
        given:
        def random = new Random(1)
        def topology = Chains.of(300, 1, Box.UNBOUNDED, null, null, 1).start().topology()
        double[] coordinates = (1..900).collect { random.nextDouble(-20, 20) }
        def particles = new Particles(new Configuration(topology, Box.periodic(9, 8, 10), coordinates), 3, 0.3)
        def sweep = new SweepUpdate(particles)
        int[] order = (0..<300).toList().shuffled(random)

        expect:
        8.times {
            shear(particles, 0.004, random)
            move(particles, shifts(0.06, random))
            double[] onward = shifts(size, random)
            sweep.follow(order, onward)
            assert strays(particles) == 0
            assert missed(particles) == 0
            move(particles, onward)
            assert (strays(particles) == 0) == oneUpdateServes
            particles.follow()
        }

        where:
        size | oneUpdateServes
        0    | true
        0.03 | true
        0.5  | false
    }

    private static double[] shifts(double size, Random random) {
        (1..900).collect { random.nextGaussian(0, size) }
    }

    private static void move(Particles particles, double[] shifts) {
        shifts.eachWithIndex { double shift, int k -> particles.positions()[k] += shift }
    }

    private static int strays(Particles particles) {
        (0..<particles.beadCount()).count { bead ->
            particles.position(bead).with { particles.leashLeft2(bead, x(), y(), z()) < 0 }
        }
    }

    @CompileStatic
    private static void shear(Particles particles, double strain, Random random) {
        double[] positions = particles.positions()
        for (int k = 0; k < positions.length; k++) {
            positions[k] += (k % 3 == 0 ? strain * positions[k + 1] : 0d) + random.nextGaussian(0, 0.04)
        }
        Box box = particles.box()
        particles.followShear(new Box(box.sides(), box.slide() + strain * box.sides().y()), strain)
    }

    /** Pairs within the cutoff that are not listed, and beads that a search around another gets wrong. */
    @CompileStatic
    private static int missed(Particles particles) {
        BeadLists lists = particles.verletLists().lists()
        int missed = 0
        for (int bead = 0; bead < particles.beadCount(); bead++) {
            Vec at = particles.position(bead)
            int near = 1
            for (int other = 0; other < particles.beadCount(); other++) {
                if (other != bead && particles.box().nearestImage(particles.position(other) - at).norm() < 3) {
                    near++
                    int start = lists.start(bead)
                    missed += Arrays.binarySearch(lists.pool(), start, start + lists.size(bead), other) < 0 ? 1 : 0
                }
            }
            missed += Math.abs(particles.findWithin(at.x(), at.y(), at.z(), 3) - near)
        }
        missed
    }
}
