package wmcd.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import wmcd.Dynamics;
import wmcd.Simulation;
import wmcd.Stage;
import wmcd.build.Chains;
import wmcd.energy.Fene;
import wmcd.energy.ForceField;
import wmcd.energy.LennardJones;
import wmcd.reference.Case;
import wmcd.system.Box;
import wmcd.system.Configuration;
import wmcd.system.RandomStream;
import wmcd.system.Vec;

/**
 * A chain as swollen as in equilibrium, which pivots would take hours to make of a long one. Equilibrated pieces are
 * joined two by two, at random angles that leave no overlap.
 */
final class LongChain {
    static final int PIECE = 1000;

    private static final double BOND = 0.98;
    private static final double CLOSEST = 0.9;

    private final RandomStream random = new RandomStream(1);
    private final Simulation piece = new Case(1, PIECE, 0).simulation(Case.FAST, 1);
    private final Stage pivots = piece.equilibration(Case.FAST);

    private LongChain() {
        pivots.advanceTo(100);
    }

    /** For a length that is a multiple of {@link #PIECE}. */
    static Simulation simulation(int beads, Dynamics dynamics) {
        List<Vec> chain = new LongChain().join(beads / PIECE);
        double[] coordinates = new double[3 * beads];
        for (int bead = 0; bead < beads; bead++) {
            chain.get(bead).store(coordinates, bead);
        }
        ForceField forces =
                Chains.of(1, beads, Box.UNBOUNDED, Fene.PAPER, null, 1).forces().withPairs(LennardJones.PAPER);
        return new Simulation(new Configuration(forces.topology(), Box.UNBOUNDED, coordinates), forces, dynamics, 1);
    }

    private List<Vec> join(int pieces) {
        if (pieces == 1) {
            pivots.advanceTo(pivots.elapsed() + 1);
            return IntStream.range(0, PIECE).mapToObj(piece.state()::position).toList();
        }
        List<Vec> chain = new ArrayList<>(join(pieces / 2));
        List<Vec> rest = join(pieces - pieces / 2);
        Map<List<Long>, List<Vec>> cells = new HashMap<>();
        chain.forEach(bead ->
                cells.computeIfAbsent(cellOf(bead), cell -> new ArrayList<>()).add(bead));
        List<Vec> turned;
        do {
            turned = turn(rest, chain.get(chain.size() - 1).plus(direction().multiply(BOND)));
        } while (turned.stream().anyMatch(bead -> overlaps(bead, cells)));
        chain.addAll(turned);
        return chain;
    }

    /** Turned at random, with its first bead at a point. */
    private List<Vec> turn(List<Vec> chain, Vec start) {
        Vec x = direction();
        Vec y = x.cross(direction()).unit();
        Vec z = x.cross(y);
        return chain.stream()
                .map(bead -> bead.minus(chain.get(0)))
                .map(arm -> start.plus(new Vec(x.dot(arm), y.dot(arm), z.dot(arm))))
                .toList();
    }

    private Vec direction() {
        double[] direction = new double[3];
        random.direction(direction);
        return Vec.at(direction, 0);
    }

    private static boolean overlaps(Vec bead, Map<List<Long>, List<Vec>> cells) {
        return IntStream.range(0, 8)
                .mapToObj(corner -> new Vec(corner % 2 - 0.5, corner / 2 % 2 - 0.5, (corner >> 2) - 0.5))
                .map(corner -> cellOf(bead.plus(corner.multiply(2 * CLOSEST))))
                .flatMap(cell -> cells.getOrDefault(cell, List.of()).stream())
                .anyMatch(other -> other.minus(bead).norm() < CLOSEST);
    }

    private static List<Long> cellOf(Vec point) {
        Vec scaled = point.div(2 * CLOSEST);
        return List.of(Math.round(scaled.x()), Math.round(scaled.y()), Math.round(scaled.z()));
    }
}
