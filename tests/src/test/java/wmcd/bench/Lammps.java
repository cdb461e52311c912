package wmcd.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wmcd.energy.LennardJones;
import wmcd.reference.Case;
import wmcd.system.Snapshot;
import wmcd.system.Topology;
import wmcd.system.Vec;

/** The same chains in LAMMPS, with a Langevin thermostat and no hydrodynamics, in units of σ. */
final class Lammps {
    /** With a damping time of 0.065, a bead diffuses in so many steps of 0.01 as far as ours does in τ. */
    private static final int STEPS_PER_TAU = 25;

    private static final String INPUT = """
            units lj
            atom_style bond
            boundary %s
            special_bonds fene
            read_data "%s"
            mass 1 1
            pair_style lj/cut 1.122462
            pair_coeff 1 1 1 1
            bond_style fene
            bond_coeff 1 7 2 1 1
            comm_modify cutoff 2.5
            neighbor 0.6 %s
            neigh_modify every 1 delay 0 check yes binsize $(0.52+(lx*ly*lz/atoms)^(1/3)/3)
            velocity all create 1.2 1
            fix 1 all nve
            fix 2 all langevin 1.2 1.2 0.065 1
            timestep 0.01
            run %s
            """;

    private Lammps() {}

    /** Microseconds of CPU per bead per τ, from the beads that were left in a folder. */
    static double time(Case system, Path folder, double seconds) throws IOException, InterruptedException {
        long steps = Math.max(STEPS_PER_TAU, (long) (seconds * 4e6 / system.size()));
        Path data = dataFile(folder, system.size());
        Path input = Files.writeString(
                folder.resolve("in.lammps"),
                INPUT.formatted(
                        system.density() > 0 ? "p p p" : "s s s", data, system.size() < 100 ? "nsq" : "bin", steps));
        String output = Benchmark.outputOf(List.of("lmp", "-log", "none", "-in", input.toString()));
        Matcher loop = Pattern.compile("Loop time of (\\S+).*?(\\S+)% CPU use", Pattern.DOTALL)
                .matcher(output);
        if (!loop.find()) {
            throw new IOException("LAMMPS gave no timing:\n" + output);
        }
        double cpu = Double.parseDouble(loop.group(1)) * Double.parseDouble(loop.group(2)) / 100;
        return 1e6 * cpu * STEPS_PER_TAU / steps / system.size();
    }

    static void writeData(Snapshot system, Path folder) throws IOException {
        Topology topology = system.topology();
        double scale = 1 / LennardJones.PAPER_SIGMA;
        double side = scale * (system.box().isPeriodic() ? system.box().shortestSide() : extent(system));
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(dataFile(folder, topology.beadCount())))) {
            out.print("chains\n\n" + topology.beadCount() + " atoms\n" + topology.bondCount() + " bonds\n");
            out.print("1 atom types\n1 bond types\n");
            for (String axis : List.of("x", "y", "z")) {
                out.println(-side / 2 + " " + side / 2 + " " + axis + "lo " + axis + "hi");
            }
            out.print("\nAtoms # bond\n\n");
            for (int bead = 0; bead < topology.beadCount(); bead++) {
                Vec at = system.position(bead).multiply(scale);
                out.println((bead + 1) + " 1 1 " + at.x() + " " + at.y() + " " + at.z());
            }
            out.print("\nBonds\n\n");
            for (int bond = 0; bond < topology.bondCount(); bond++) {
                out.println(
                        (bond + 1) + " 1 " + (topology.bondEnd(bond, 0) + 1) + " " + (topology.bondEnd(bond, 1) + 1));
            }
        }
    }

    private static Path dataFile(Path folder, int beads) {
        return folder.resolve(beads + ".data");
    }

    private static double extent(Snapshot system) {
        double furthest = 0;
        for (int bead = 0; bead < system.beadCount(); bead++) {
            furthest = Math.max(furthest, system.position(bead).norm());
        }
        return 2 * furthest + 2;
    }
}
