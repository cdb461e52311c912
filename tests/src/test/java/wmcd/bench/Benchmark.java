package wmcd.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import wmcd.reference.Accuracy;
import wmcd.reference.Case;

/** Prints the figures of docs/performance.md. One thing runs at a time, each in a new process. */
public final class Benchmark {
    private static final String USAGE =
            "Usage: scripts/bench/run [--quick] [--yardstick PROGRAM] [accuracy] [cases] [growth]";
    private static final List<String> PARTS = List.of("accuracy", "cases", "growth");
    private static final double TOLERATED_PERCENT = 3.5;
    private static final int ROUNDS = 5;

    /** A heap of 1 GB, and those of the launcher's options that bear on the loop. */
    private static final List<String> JAVA_OPTIONS = List.of("-Xmx1g", "-XX:+UseSerialGC", "-XX:-UseCompressedOops");

    private static final Path HUGE_PAGES = Path.of("/sys/kernel/mm/transparent_hugepage/enabled");

    private final boolean quick;
    private final String yardstick;
    private final Path folder;

    private Benchmark(boolean quick, String yardstick, Path folder) {
        this.quick = quick;
        this.yardstick = yardstick;
        this.folder = folder;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(Arrays.asList(arguments));
        boolean quick = words.remove("--quick");
        int place = words.indexOf("--yardstick");
        String yardstick = null;
        if (place >= 0 && place + 1 < words.size()) {
            words.remove(place);
            yardstick = words.remove(place);
        }
        if (!PARTS.containsAll(words)) {
            System.err.println(USAGE);
            System.exit(2);
        }
        Path folder = Files.createTempDirectory("wmcd-bench");
        boolean accurate;
        try {
            accurate = new Benchmark(quick, yardstick, folder).run(words.isEmpty() ? PARTS : words);
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
        System.exit(accurate ? 0 : 1);
    }

    static String outputOf(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed:\n" + output);
        }
        return output.strip();
    }

    private boolean run(List<String> parts) throws IOException, InterruptedException {
        System.out.println("The fast setting is barker at A0 = 0.7 with boost 1.25; the default is smart at A0 = 0.5.");
        boolean accurate = !parts.contains("accuracy") || checkAccuracy();
        if (parts.contains("cases")) {
            compare(chain(32), chain(quick ? 64 : 1024), solution(quick ? 100 : 10_000));
        }
        if (parts.contains("growth")) {
            grow(quick ? List.of(chain(100), chain(2000)) : List.of(chain(1000), chain(10_000), chain(100_000)));
            grow(
                    quick
                            ? List.of(solution(100), solution(1000))
                            : List.of(solution(10_000), solution(100_000), solution(1_000_000)));
        }
        return accurate;
    }

    private boolean checkAccuracy() {
        System.out.println("\nErrors of the fast setting over a lag of 5 tau");
        boolean accurate = true;
        for (Case system : List.of(Case.SHORT_CHAIN, Case.SMALL_SOLUTION)) {
            Accuracy accuracy = new Accuracy(system, Case.FAST, quick ? 0.01 : 16);
            System.out.println(system + ": " + accuracy.toString().replace("±", "+-"));
            for (int measure = 0; measure < 3; measure++) {
                accurate &= Math.abs(accuracy.error(measure)) < TOLERATED_PERCENT;
            }
        }
        System.out.println(
                quick ? "Too few samples to judge." : accurate ? "All are within 3.5%." : "NOT all are within 3.5%.");
        return accurate || quick;
    }

    /** Methods take turns, and the median round counts, so that a machine's changing speed falls on all alike. */
    private void compare(Case... systems) throws IOException, InterruptedException {
        List<String> methods = Stream.of("fast", "yardstick", "default", "LAMMPS", "dense")
                .filter(method -> yardstick != null || !method.equals("yardstick"))
                .toList();
        System.out.println("\nMicroseconds of CPU per bead per tau (and over that of the fast setting)");
        printRow("", methods);
        for (Case system : systems) {
            double[][] costs = new double[methods.size()][quick ? 1 : ROUNDS];
            for (int round = 0; round < costs[0].length; round++) {
                for (int k = 0; k < methods.size(); k++) {
                    costs[k][round] = cost(methods.get(k), system, round);
                }
            }
            printRow(system, Stream.of(costs).map(cost -> cell(cost, costs[0])).toList());
        }
    }

    /** The sizes take turns within one process, and so share its heap. */
    private void grow(List<Case> systems) throws IOException, InterruptedException {
        System.out.println("\nMicroseconds of CPU per bead per tau (and over that of the smallest system)");
        printRow("", List.of("fast", "LAMMPS", "bytes per move"));
        List<double[]> timings = time("fast", 4 * seconds(), systems);
        double[] first = null;
        for (int k = 0; k < systems.size(); k++) {
            double[] costs = {timings.get(k)[0], Lammps.time(systems.get(k), folder, seconds())};
            first = k == 0 ? costs : first;
            printRow(
                    systems.get(k),
                    List.of(
                            cell(costs[0], costs[0] / first[0]),
                            cell(costs[1], costs[1] / first[1]),
                            format("%.3f", timings.get(k)[1])));
        }
    }

    /** NaN for what is not measured. */
    private double cost(String method, Case system, int round) throws IOException, InterruptedException {
        if (method.equals("LAMMPS")) {
            return Lammps.time(system, folder, seconds());
        }
        if (method.equals("yardstick")) {
            double time = Math.max(1, seconds() * 4e4 / system.size() / (system.density() > 0 ? 6 : 1));
            String output = outputOf(words(yardstick, system.chains(), system.beads(), system.density(), 0.5, time));
            return Double.parseDouble(output.substring(output.lastIndexOf(' ') + 1));
        }
        if (method.equals("dense") && (round > 0 || system.chains() > 1)) {
            return Double.NaN;
        }
        return time(method, seconds(), List.of(system)).get(0)[0];
    }

    /** What {@link Timing} prints of each system. */
    private List<double[]> time(String method, double seconds, List<Case> systems)
            throws IOException, InterruptedException {
        List<String> command = words(Path.of(System.getProperty("java.home"), "bin", "java"));
        command.addAll(JAVA_OPTIONS);
        if (Files.exists(HUGE_PAGES) && Files.readString(HUGE_PAGES).contains("[madvise]")) {
            command.add("-XX:+UseTransparentHugePages");
        }
        command.addAll(
                words("-cp", System.getProperty("java.class.path"), Timing.class.getName(), method, seconds, folder));
        systems.forEach(system -> command.addAll(words(system.chains(), system.beads(), system.density())));
        return outputOf(command)
                .lines()
                .map(line -> Stream.of(line.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private double seconds() {
        return quick ? 0.05 : 3;
    }

    private static void printRow(Object title, List<String> cells) {
        System.out.print(format("%-22s", title));
        cells.forEach(cell -> System.out.print(format("%-20s", cell)));
        System.out.println();
    }

    private static String cell(double[] costs, double[] fast) {
        double[] ratios = new double[costs.length];
        Arrays.setAll(ratios, round -> costs[round] / fast[round]);
        return cell(median(costs), median(ratios));
    }

    private static String cell(double cost, double ratio) {
        return Double.isNaN(cost) ? "-" : format("%.1f (%.2f)", cost, ratio);
    }

    private static double median(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }

    private static Case chain(int beads) {
        return new Case(1, beads, 0);
    }

    private static Case solution(int beads) {
        return new Case(beads / 10, 10, Case.SEMI_DILUTE);
    }

    private static List<String> words(Object... values) {
        return new ArrayList<>(Arrays.stream(values).map(String::valueOf).toList());
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
