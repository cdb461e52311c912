package wmcd.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import wmcd.energy.AnglePotential;
import wmcd.energy.ForceField;
import wmcd.system.Box;
import wmcd.system.Configuration;
import wmcd.system.Snapshot;
import wmcd.system.Topology;
import wmcd.system.Vec;

/** Random systems for the tests of files, and ways to compare two systems. */
public final class Systems {
    private static final List<List<String>> NAMES = List.of(
            List.of("A"), List.of("tail", "B", "head"), List.of("3", "1", "7"), List.of("C#1", "a\"b\\", "α", "2"));

    private Systems() {}

    /** Free beads, chains, branches and loops of several types, scattered over many images of any box. */
    public static Configuration random(long seed, Box box) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> names = NAMES.get(random.nextInt(NAMES.size()));
        int beads = 1 + random.nextInt(40);
        Topology.Builder topology = Topology.builder();
        double[] coordinates = new double[3 * beads];
        int[] parent = new int[beads];
        for (int bead = 0; bead < beads; bead++) {
            topology.addBead(names.get(random.nextInt(names.size())));
            parent[bead] = bead == 0 || random.nextInt(5) == 0 ? -1 : Math.max(0, bead - 1 - random.nextInt(3));
            if (parent[bead] < 0) {
                within(random, 50).store(coordinates, bead);
                continue;
            }
            Vec.at(coordinates, parent[bead]).plus(within(random, 0.7)).store(coordinates, bead);
            topology.addBond(bead, parent[bead], names.get(random.nextInt(names.size())));
            int grandparent = parent[parent[bead]];
            if (grandparent >= 0) {
                topology.addAngle(bead, parent[bead], grandparent, names.get(random.nextInt(names.size())));
                if (random.nextInt(4) == 0) {
                    topology.addBond(grandparent, bead, names.get(0));
                }
            }
        }
        return new Configuration(topology.build(), box, coordinates);
    }

    /** Unbounded for one seed in four. */
    public static Configuration random(long seed) {
        Vec sides = within(new SplittableRandom(~seed), 6).plus(new Vec(9, 9, 9));
        return random(seed, seed % 4 == 0 ? Box.UNBOUNDED : new Box(sides, 0));
    }

    /** Forces under which angles are written. */
    public static ForceField stiff(Snapshot system) {
        return new ForceField(system.topology()).withAngles(new AnglePotential() {
            @Override
            public double energy(double cosine) {
                return 3 * (1 - cosine);
            }

            @Override
            public double derivative(double cosine) {
                return -3;
            }
        });
    }

    public static List<String> types(Snapshot system) {
        Topology topology = system.topology();
        String[] types = new String[topology.beadCount()];
        Arrays.setAll(types, bead -> topology.beadTypes().get(topology.beadType(bead)));
        return List.of(types);
    }

    /** Bonds such as "0-1 A" and angles such as "0-1-2 A", lower end first and sorted. */
    public static List<String> links(Snapshot system) {
        Topology t = system.topology();
        List<String> links = new ArrayList<>();
        for (int k = 0; k < t.bondCount(); k++) {
            links.add(link(t.bondEnd(k, 0), "-", t.bondEnd(k, 1), t.bondTypes().get(t.bondType(k))));
        }
        for (int k = 0; k < t.angleCount(); k++) {
            String vertex = "-" + t.angleBead(k, 1) + "-";
            links.add(link(
                    t.angleBead(k, 0), vertex, t.angleBead(k, 2), t.angleTypes().get(t.angleType(k))));
        }
        return links.stream().sorted().toList();
    }

    /** The largest difference in any coordinate. */
    public static double distance(Snapshot system, double[] expected) {
        double[] actual = Configuration.coordinatesOf(system);
        double largest = actual.length == expected.length ? 0 : Double.POSITIVE_INFINITY;
        for (int k = 0; k < Math.min(actual.length, expected.length); k++) {
            largest = Math.max(largest, Math.abs(actual[k] - expected[k]));
        }
        return largest;
    }

    public static double distance(Snapshot first, Snapshot second) {
        return distance(first, Configuration.coordinatesOf(second));
    }

    private static String link(int first, String middle, int last, String type) {
        return Math.min(first, last) + middle + Math.max(first, last) + " " + type;
    }

    private static Vec within(SplittableRandom random, double reach) {
        return new Vec(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1)).multiply(reach);
    }
}
