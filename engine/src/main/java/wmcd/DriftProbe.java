package wmcd;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import wmcd.energy.AppliedForces;
import wmcd.energy.Field;
import wmcd.move.BrownianMoves;
import wmcd.move.Move;
import wmcd.move.MoveGenerator;
import wmcd.move.Scene;
import wmcd.sampler.Sampler;
import wmcd.system.RandomStream;

/**
 * Estimates how much of the drift that external forces ask for is lost because a move can go only so far. A wide move
 * adds up the forces on many beads, so it saturates first. The probe draws moves from a random stream of its own and
 * makes none of them, so the simulation is as it was.
 */
final class DriftProbe {
    private static final int MOST_DRAWS = 1000;
    private static final int FEWEST_DRAWS = 20;
    private static final int BEAD_MOVES = 100_000;

    /** Where {@code smart} clips its drift. */
    private static final double SMART_DRIFT = 3;

    private final Sampler sampler;
    private final List<Slope> slopes = new ArrayList<>();

    /** The size of the external energy's slope along a move, in kT, and the rate of such moves. */
    private record Slope(double size, double rate) {}

    DriftProbe(World world, Dynamics dynamics, List<Field> fields) {
        sampler = dynamics.sampler();
        AppliedForces forces = new AppliedForces(world, fields, world.time);
        int[] forced =
                IntStream.range(0, world.beadCount()).filter(forces::actOn).toArray();
        if (forced.length == 0) {
            return;
        }
        Scene scene = new Scene(world.particles, new RandomStream(1), dynamics.fluid(), dynamics.temperature());
        scene.pickFrom(forced);
        for (MoveGenerator generator : BrownianMoves.generators(scene)) {
            probe(generator, forces, (double) forced.length / world.beadCount(), dynamics.temperature());
        }
    }

    /** The share of the forces' power that would be lost with A0 multiplied by a factor. */
    double loss(double factor) {
        double wanted = 0;
        double given = 0;
        for (Slope slope : slopes) {
            double size = factor * slope.size();
            wanted += slope.rate() * size * size / 2;
            given += slope.rate() * size * meanStep(size);
        }
        return wanted > 0 ? 1 - given / wanted : 0;
    }

    /** The mean t down a uniform slope, which should be half of it. A step of fixed size cannot give more than 1. */
    private double meanStep(double slope) {
        return sampler.name().equals("smart") ? Math.min(slope / 2, SMART_DRIFT) : StrictMath.tanh(slope / 2);
    }

    private void probe(MoveGenerator generator, AppliedForces forces, double forcedShare, double temperature) {
        List<Slope> found = new ArrayList<>();
        int draws = 0;
        for (long cost = 0; draws < FEWEST_DRAWS || (draws < MOST_DRAWS && cost < BEAD_MOVES); draws++) {
            Move move = generator.draw();
            long forced = move == null
                    ? 0
                    : IntStream.range(0, move.size())
                            .filter(member -> forces.actOn(move.bead(member)))
                            .count();
            if (forced > 0) {
                // Seeding from the forced beads alone finds a move more often the more of them it holds.
                double weight = generator.isSeeded() ? forcedShare * move.size() / forced : 1;
                found.add(new Slope(Math.abs(forces.workAlong(move)) / temperature, weight));
            }
            cost += move == null ? 0 : move.size();
        }
        for (Slope slope : found) {
            slopes.add(new Slope(slope.size(), slope.rate() * generator.rate() / draws));
        }
    }
}
