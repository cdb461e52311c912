package wmcd.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wmcd.energy.LennardJones;
import wmcd.system.Snapshot;

/** The programs that the benchmark compares: which are installed, which models each can run, and how to start it. */
final class Programs {
    /** A column of the table. */
    enum Method {
        RELEASE_DEFAULT("0.1.0, default"),
        FINE("accuracy 0.01"),
        RELEASE_FAST("0.1.0, fast"),
        COARSE("accuracy 0.03"),
        MPCD("HOOMD MPCD"),
        LAMMPS("LAMMPS Langevin"),
        GIVEN_DEFAULT("A0 = 0.5"),
        GIVEN_FAST("A0 = 0.7, boosted"),
        DENSE("dense Brownian");

        final String title;

        Method(String title) {
            this.title = title;
        }
    }

    private static final String RELEASED_ENGINE =
            "tests/src/test/resources/wmcd/release/0.1.0/api/wmcd-engine-0.1.0.jar";

    /** A heap of 1 GB, and those of the launcher's options that bear on the loop. */
    private static final List<String> JAVA_OPTIONS =
            List.of("-Xmx1g", "-XX:+UseSerialGC", "-XX:-UseCompressedOops", "--add-modules=jdk.incubator.vector");

    /** The launcher of the release did not give this one. */
    private static final String NEWER_JAVA_OPTION = "-XX:-UseLoopPredicate";

    private static final Path HUGE_PAGES = Path.of("/sys/kernel/mm/transparent_hugepage/enabled");

    final boolean hasLammps = Lammps.isInstalled();
    final boolean hasHoomd;

    private final Path home = Path.of(System.getProperty("wmcd.home"));
    private final String python = System.getenv().getOrDefault("HOOMD_PYTHON", "python3");
    private final Path folder;

    Programs(Path folder) {
        this.folder = folder;
        hasHoomd = succeeds(List.of(python, "-c", "import hoomd.mpcd"));
    }

    static boolean succeeds(List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return process.onExit().join().exitValue() == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    Path startFile(Model model) {
        return folder.resolve(model.key() + ".start");
    }

    /** Null if the method is not installed, or is not set up for this model. */
    Contender start(Method method, Model model, Snapshot start) throws IOException {
        boolean stiff = model.chemistry() == Model.Chemistry.MELT;
        return switch (method) {
            case RELEASE_DEFAULT -> engine(true, "default", model);
            case FINE -> engine(false, "0.01", model);
            case RELEASE_FAST -> stiff ? null : engine(true, "fast", model);
            case COARSE -> engine(false, "0.03", model);
            case MPCD -> hasHoomd && model.types() == 1 && model.shearRate() == 0 ? mpcd(model) : null;
            case LAMMPS -> hasLammps && model.types() == 1 ? new Lammps(model, start, folder) : null;
            case GIVEN_DEFAULT -> engine(false, "default", model);
            case GIVEN_FAST -> engine(false, "fast", model);
            case DENSE -> model.chains() == 1 ? engine(false, "dense", model) : null;
        };
    }

    private Contender engine(boolean released, String setting, Model model) throws IOException {
        List<String> command = words(Path.of(System.getProperty("java.home"), "bin", "java"));
        command.addAll(JAVA_OPTIONS);
        if (!released) {
            command.add(NEWER_JAVA_OPTION);
        }
        if (Files.exists(HUGE_PAGES) && Files.readString(HUGE_PAGES).contains("[madvise]")) {
            command.add("-XX:+UseTransparentHugePages");
        }
        String engine = System.getProperty("wmcd.engine");
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> released && entry.equals(engine)
                        ? home.resolve(RELEASED_ENGINE).toString()
                        : entry)
                .collect(Collectors.joining(File.pathSeparator));
        command.addAll(words("-cp", classPath, Timing.class.getName(), setting, model.key(), startFile(model)));
        return new Worker(command, folder);
    }

    private Contender mpcd(Model model) throws IOException {
        Model.Chemistry chemistry = model.chemistry();
        return new Worker(
                words(
                        python,
                        home.resolve("scripts/bench/mpcd.py"),
                        startFile(model),
                        model.beads(),
                        model.density() > 0 ? model.box().shortestSide() : 0,
                        LennardJones.PAPER_SIGMA,
                        chemistry.epsilon,
                        chemistry.cutoff,
                        chemistry.stiffness,
                        chemistry.longestBond),
                folder);
    }

    private static List<String> words(Object... values) {
        return new ArrayList<>(Arrays.stream(values).map(String::valueOf).toList());
    }
}
