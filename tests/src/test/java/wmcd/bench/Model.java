package wmcd.bench;

import static wmcd.energy.LennardJones.PAPER_SIGMA;

import java.util.List;
import java.util.stream.IntStream;
import wmcd.build.Blueprint;
import wmcd.energy.Fene;
import wmcd.energy.ForceField;
import wmcd.energy.LennardJones;
import wmcd.system.Box;
import wmcd.system.Topology;

/**
 * A system to time: equal chains with FENE bonds and Lennard-Jones pairs, at kT = 1.2. It uses only what the released
 * engine has, since that runs it too.
 *
 * @param density 0 for unbounded fluid
 * @param types of beads, and as many of bonds; their potentials differ by a few percent
 * @param shearRate per τ
 */
record Model(Chemistry chemistry, int chains, int beads, double density, int types, double shearRate) {
    static final double TEMPERATURE = 1.2;

    /** The potentials, with lengths in σ. */
    enum Chemistry {
        PAPER(1, 1 / PAPER_SIGMA, 7, 2),

        /** Kremer and Grest's, for which ε = kT. */
        MELT(TEMPERATURE, 1 / PAPER_SIGMA, 30 * TEMPERATURE, 1.5),

        /** Weakly attracting, with a long cutoff, as are models of disordered proteins. */
        LONG_CUTOFF(0.25, 3, 7, 2);

        final double epsilon;
        final double cutoff;
        final double stiffness;
        final double longestBond;

        Chemistry(double epsilon, double cutoff, double stiffness, double longestBond) {
            this.epsilon = epsilon;
            this.cutoff = cutoff;
            this.stiffness = stiffness;
            this.longestBond = longestBond;
        }
    }

    static Model chain(int beads) {
        return solution(1, beads, 0);
    }

    static Model solution(int chains, int beads, double density) {
        return new Model(Chemistry.PAPER, chains, beads, density, 1, 0);
    }

    static Model melt(int chains, int beads) {
        return new Model(Chemistry.MELT, chains, beads, 0.85 / Math.pow(PAPER_SIGMA, 3), 1, 0);
    }

    static Model withLongCutoff(int beads) {
        return new Model(Chemistry.LONG_CUTOFF, 1, beads, 0, 1, 0);
    }

    /** The inverse of {@link #key}. */
    static Model parse(String key) {
        String[] words = key.split(",", -1);
        return new Model(
                Chemistry.valueOf(words[0]),
                Integer.parseInt(words[1]),
                Integer.parseInt(words[2]),
                Double.parseDouble(words[3]),
                Integer.parseInt(words[4]),
                Double.parseDouble(words[5]));
    }

    Model withChains(int count) {
        return new Model(chemistry, count, beads, density, types, shearRate);
    }

    Model withTypes(int count) {
        return new Model(chemistry, chains, beads, density, count, shearRate);
    }

    Model shearedAt(double rate) {
        return new Model(chemistry, chains, beads, density, types, rate);
    }

    /** One word, for a command line or a file's name. */
    String key() {
        return chemistry.name() + "," + chains + "," + beads + "," + density + "," + types + "," + shearRate;
    }

    int size() {
        return chains * beads;
    }

    Box box() {
        return density == 0 ? Box.UNBOUNDED : Box.cube(Math.cbrt(size() / density));
    }

    Blueprint blueprint() {
        Topology.Builder chain = Topology.builder();
        for (int bead = 0; bead < beads; bead++) {
            chain.addBead(name(7 * bead % types));
            if (bead > 0) {
                chain.addBond(bead - 1, bead, name(3 * bead % types));
            }
        }
        return new Blueprint().grow(chain.build(), chains);
    }

    ForceField forces(Topology topology) {
        List<Double> scales = IntStream.range(0, types)
                .mapToObj(type -> 1 + 0.04 * (2 * type + 1 - types) / types)
                .toList();
        ForceField forces = new ForceField(topology);
        for (int a = 0; a < types; a++) {
            double stiffness = scales.get(a) * chemistry.stiffness / (PAPER_SIGMA * PAPER_SIGMA);
            forces = forces.withBonds(name(a), new Fene(stiffness, chemistry.longestBond * PAPER_SIGMA));
            for (int b = a; b < types; b++) {
                double scale = (scales.get(a) + scales.get(b)) / 2;
                forces = forces.withPairs(
                        name(a),
                        name(b),
                        new LennardJones(
                                scale * chemistry.epsilon, scale * PAPER_SIGMA, chemistry.cutoff * PAPER_SIGMA));
            }
        }
        return forces;
    }

    private static String name(int type) {
        return "T" + type;
    }

    @Override
    public String toString() {
        String molecules = chains == 1 ? "one chain of " + beads : chains + " chains of " + beads;
        String kind =
                switch (chemistry) {
                    case MELT -> ", Kremer-Grest melt";
                    case LONG_CUTOFF -> ", cutoff 3 sigma";
                    case PAPER -> shearRate > 0 ? ", sheared" : density > 0 ? ", density " + density : "";
                };
        return molecules + kind + (types > 1 ? ", " + types + " types" : "");
    }
}
