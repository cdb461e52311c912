import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import wmcd.build.Blueprint;
import wmcd.build.Shapes;
import wmcd.energy.Fene;
import wmcd.energy.ForceField;
import wmcd.energy.LennardJones;
import wmcd.io.SystemReader;
import wmcd.io.Trajectory;
import wmcd.system.Box;
import wmcd.system.Configuration;

/**
 * What it costs to build and to read large systems, and how that grows from a quarter of the size: 4 is in proportion.
 * After `mvn package`: java -XX:+UseSerialGC -Xmx1g -cp 'dsl/target/lib/*' scripts/bench/LargeSystems.java
 */
public final class LargeSystems {
    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private LargeSystems() {}

    public static void main(String[] arguments) throws Exception {
        System.out.println("task                       beads  CPU seconds  time ratio  allocation ratio");
        report("build one chain", 100_000, beads -> build(1, beads, Box.UNBOUNDED));
        report("build a solution", 1_000_000, beads -> inBox(beads, 10, 0.625));
        report("build a melt", 200_000, beads -> inBox(beads, 100, 1.2));
        Path folder = Files.createTempDirectory("wmcd");
        List<String> endings = List.of(".data", ".dump", ".xyz", ".gsd");
        for (int beads : List.of(250_000, 1_000_000)) {
            Configuration system = inBox(beads, 10, 0.1);
            for (String ending : endings) {
                Trajectory.snapshot(folder.resolve(beads + ending), system, new ForceField(system.topology()), 0);
            }
        }
        for (String ending : endings) {
            SystemReader reader = new SystemReader();
            report("read " + ending, 1_000_000, beads -> reader.read(folder.resolve(beads + ending)).system());
            Files.delete(folder.resolve(250_000 + ending));
            Files.delete(folder.resolve(1_000_000 + ending));
        }
        Files.delete(folder);
    }

    private static Configuration inBox(int beads, int length, double density) {
        return build(beads / length, length, Box.cube(Math.cbrt(beads / density)));
    }

    private static Configuration build(int chains, int length, Box box) {
        Blueprint blueprint = new Blueprint().grow(Shapes.chain(Collections.nCopies(length, "A"), "A"), chains);
        ForceField forces = new ForceField(blueprint.topology()).withBonds(Fene.PAPER).withPairs(LennardJones.PAPER);
        return blueprint.place(forces, box, 1.2, 1);
    }

    /** The large case goes first, so its time includes compiling, as a user's does. */
    private static void report(String task, int beads, IntFunction<Configuration> work) {
        double[] large = cost(work, beads);
        double[] small = cost(work, beads / 4);
        System.out.printf(Locale.ROOT, "%-22s %9.0f %12.2f %11.1f %17.1f%n",
                task, large[0], large[1], large[1] / small[1], large[2] / small[2]);
    }

    private static double[] cost(IntFunction<Configuration> work, int beads) {
        long time = THREAD.getCurrentThreadCpuTime();
        long bytes = THREAD.getCurrentThreadAllocatedBytes();
        int made = work.apply(beads).beadCount();
        double seconds = (THREAD.getCurrentThreadCpuTime() - time) / 1e9;
        return new double[] {made, seconds, (double) (THREAD.getCurrentThreadAllocatedBytes() - bytes)};
    }
}
