package wmcd.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import wmcd.Simulation;
import wmcd.build.Blueprint;
import wmcd.reference.Case;
import wmcd.system.Configuration;
import wmcd.system.Snapshot;

/** The equilibrated beads from which every method starts, kept in a file as big-endian doubles. */
final class Start {
    /** A solution of more beads would take too long to equilibrate, so it is tiled from a smaller one. */
    private static final int LARGEST_TILE = 20_000;

    private Start() {}

    /** @param effort in beads times τ */
    static Snapshot write(Model model, Path file, double effort) throws IOException {
        double[] coordinates = equilibrated(model, effort);
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * coordinates.length);
        bytes.asDoubleBuffer().put(coordinates);
        Files.write(file, bytes.array());
        return read(model, file);
    }

    static Configuration read(Model model, Path file) throws IOException {
        double[] coordinates = new double[3 * model.size()];
        ByteBuffer.wrap(Files.readAllBytes(file)).asDoubleBuffer().get(coordinates);
        return new Configuration(model.blueprint().topology(), model.box(), coordinates);
    }

    private static double[] equilibrated(Model model, double effort) {
        if (model.types() > 1) {
            // A chain's cost follows its shape, which changes too slowly to average out. So both start alike.
            return equilibrated(model.withTypes(1), effort);
        }
        for (int across = 2; model.size() > LARGEST_TILE && across * across * across <= model.chains(); across++) {
            int tiles = across * across * across;
            if (model.chains() % tiles == 0 && model.size() / tiles <= LARGEST_TILE) {
                Model tile = model.withChains(model.chains() / tiles);
                return tiled(tile, equilibrated(tile, effort), across);
            }
        }
        Simulation simulation = build(model);
        simulation.equilibration(Case.FAST).advanceTo(Math.min(100, effort / model.size()));
        return Configuration.coordinatesOf(simulation.state());
    }

    /** The chains are shuffled, so that neighbours in space are as far apart in memory as in any other solution. */
    private static double[] tiled(Model tile, double[] coordinates, int across) {
        int chains = tile.chains() * across * across * across;
        List<Integer> order = new ArrayList<>(IntStream.range(0, chains).boxed().toList());
        Collections.shuffle(order, new Random(1));
        int length = 3 * tile.beads();
        double side = tile.box().shortestSide();
        double[] all = new double[chains * length];
        for (int chain = 0; chain < chains; chain++) {
            int original = order.get(chain) % tile.chains();
            int copy = order.get(chain) / tile.chains();
            int[] place = {copy % across, copy / across % across, copy / across / across};
            for (int k = 0; k < length; k++) {
                all[chain * length + k] = coordinates[original * length + k] + side * place[k % 3];
            }
        }
        return all;
    }

    private static Simulation build(Model model) {
        if (model.chains() == 1 && model.beads() >= 2 * LongChain.PIECE) {
            return LongChain.simulation(model.beads(), Case.FAST);
        }
        Blueprint blueprint = model.blueprint();
        var forces = model.forces(blueprint.topology());
        return new Simulation(blueprint.place(forces, model.box(), Model.TEMPERATURE, 1), forces, Case.FAST, 1);
    }
}
