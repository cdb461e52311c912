package wmcd.build;

import java.util.stream.IntStream;
import wmcd.system.Snapshot;
import wmcd.system.Topology;

/** Distances in a system, by brute force. */
public final class Distances {
    private Distances() {}

    public static double[] ofBonds(Snapshot system) {
        Topology topology = system.topology();
        return IntStream.range(0, topology.bondCount())
                .mapToDouble(bond -> system.position(topology.bondEnd(bond, 0))
                        .minus(system.position(topology.bondEnd(bond, 1)))
                        .norm())
                .toArray();
    }

    /** The least distance between beads that are not bonded, over all images. */
    public static double closest(Snapshot system) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < system.beadCount(); i++) {
            for (int j = 0; j < i; j++) {
                double r = system.box()
                        .nearestImage(system.position(i).minus(system.position(j)))
                        .norm();
                least = r < least && !system.topology().areBonded(i, j) ? r : least;
            }
        }
        return least;
    }
}
