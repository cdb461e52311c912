package wmcd.build;

import java.util.Collections;
import wmcd.energy.ForceField;
import wmcd.energy.Potential;
import wmcd.system.Box;
import wmcd.system.Configuration;
import wmcd.system.Topology;

/** Equal chains, built at kT = 1.2, for tests. Chains of one bead are free beads. */
public record Chains(Configuration start, ForceField forces) {
    /** Either potential may be null. */
    public static Chains of(int count, int beads, Box box, Potential bond, Potential pair, long seed) {
        Topology chain = Shapes.chain(Collections.nCopies(beads, Topology.DEFAULT_TYPE), Topology.DEFAULT_TYPE);
        Blueprint blueprint = new Blueprint().grow(chain, count);
        ForceField forces = new ForceField(blueprint.topology()).withBonds(bond).withPairs(pair);
        return new Chains(blueprint.place(forces, box, 1.2, seed), forces);
    }
}
