package wmcd.internal.hamiltonian;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import wmcd.internal.neighbour.MinimumImage;
import wmcd.internal.neighbour.Particles;
import wmcd.system.GroupKind;
import wmcd.system.Groups;
import wmcd.system.Incidence;

/**
 * A term over bonded groups of any arity. A subclass gives a group's energy as a function of the vectors from each of
 * its beads to the next. Those are unwrapped, or minimum images in a network that is bonded around the boundary.
 */
abstract class BondedTerm implements EnergyTerm {
    final Particles particles;
    private final int arity;

    // Of the groups that this term acts on: their beads, and their types.
    private final int[] beads;
    private final int[] types;

    private final Incidence groupsByBead;
    private final boolean hasNetwork;
    private final double[] vectors;
    private final double[] gradient;

    /** @param actsOn picks groups by their numbers in the topology */
    BondedTerm(Particles particles, GroupKind kind, IntPredicate actsOn) {
        this.particles = particles;
        arity = kind.arity();
        Groups groups = particles.topology().groups(kind);
        int[] picked = IntStream.range(0, groups.count()).filter(actsOn).toArray();
        beads = new int[arity * picked.length];
        Arrays.setAll(beads, k -> groups.bead(picked[k / arity], k % arity));
        types = Arrays.stream(picked).map(groups::type).toArray();
        groupsByBead = new Incidence(particles.beadCount(), beads, arity);
        hasNetwork = particles.topology().hasNetwork();
        vectors = new double[3 * (arity - 1)];
        gradient = new double[vectors.length];
    }

    /**
     * Returns the energy of one group, and writes its derivative with respect to each component of the vectors.
     *
     * @param vectors x, y, z triples
     */
    abstract double evaluate(int type, double[] vectors, double[] gradient);

    @Override
    public double range() {
        return 0;
    }

    @Override
    public void addTo(EnergySum sum) {
        for (int member = 0, size = sum.size(); member < size; member++) {
            int bead = sum.bead(member);
            for (int k = 0, count = groupsByBead.count(bead); k < count; k++) {
                int group = groupsByBead.row(bead, k);
                if (isOwnedBy(bead, group, sum)) {
                    add(group, sum);
                }
            }
        }
    }

    private boolean isOwnedBy(int bead, int group, EnergySum sum) {
        boolean owned = true;
        for (int at = arity * group, end = at + arity; at < end; at++) {
            owned &= beads[at] == bead || sum.owns(bead, beads[at]);
        }
        return owned;
    }

    private void add(int group, EnergySum sum) {
        double[] points = particles.positions();
        double[] d = vectors;
        double[] g = gradient;
        int first = arity * group;
        for (int k = 0, at = first; k < d.length; k += 3, at++) {
            int from = 3 * beads[at];
            int to = 3 * beads[at + 1];
            d[k] = points[to] - points[from];
            d[k + 1] = points[to + 1] - points[from + 1];
            d[k + 2] = points[to + 2] - points[from + 2];
        }
        if (hasNetwork && particles.topology().isNetwork(particles.topology().moleculeOf(beads[first]))) {
            takeMinimumImages(d);
        }
        sum.addEnergy(evaluate(types[group], d, g));
        for (int k = 0, at = first; k < d.length; k += 3, at++) {
            sum.addGradient(beads[at], beads[at + 1], d[k], d[k + 1], d[k + 2], g[k], g[k + 1], g[k + 2]);
        }
    }

    private void takeMinimumImages(double[] d) {
        MinimumImage images = particles.images();
        for (int k = 0; k < d.length; k += 3) {
            d[k] = images.x(d[k], d[k + 1]);
            d[k + 1] = images.y(d[k + 1]);
            d[k + 2] = images.z(d[k + 2]);
        }
    }

    /** Of the triples that start at two places in an array. */
    static double dot(double[] v, int first, int second) {
        return v[first] * v[second] + v[first + 1] * v[second + 1] + v[first + 2] * v[second + 2];
    }
}
