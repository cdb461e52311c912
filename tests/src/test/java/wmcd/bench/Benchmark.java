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
    private static final int LONGEST_DENSE_CHAIN = 1024;

    private final boolean quick;
    private final String yardstick;
    private final Path data;
    private double bytesPerMove;

    private Benchmark(boolean quick, String yardstick, Path folder) {
        this.quick = quick;
        this.yardstick = yardstick;
        data = folder.resolve("chains.data");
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
            Files.deleteIfExists(folder.resolve("chains.data"));
            Files.deleteIfExists(folder.resolve("in.lammps"));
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
            table(quick ? 1 : 3, true, chain(32), chain(quick ? 64 : 1024), solution(quick ? 100 : 10_000));
        }
        if (parts.contains("growth")) {
            int shrink = quick ? 100 : 1;
            table(1, false, chain(1000 / shrink), chain(10_000 / shrink), chain(100_000 / shrink));
            table(1, false, solution(10_000 / shrink), solution(100_000 / shrink), solution(1_000_000 / shrink));
        }
        return accurate;
    }

    private boolean checkAccuracy() {
        System.out.println("\nErrors of the fast setting over a lag of 5 tau");
        boolean accurate = true;
        for (Case system : List.of(Case.SHORT_CHAIN, Case.SMALL_SOLUTION)) {
            Accuracy accuracy = new Accuracy(system, Timing.FAST, quick ? 0.01 : 2);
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
    private void table(int rounds, boolean allMethods, Case... systems) throws IOException, InterruptedException {
        List<String> methods = Stream.of("fast", "default", "LAMMPS", "dense", "yardstick")
                .filter(method -> allMethods || !(method.equals("default") || method.equals("yardstick")))
                .filter(method -> yardstick != null || !method.equals("yardstick"))
                .toList();
        System.out.println("\nMicroseconds of CPU per particle per tau (and over that of the fast setting)");
        System.out.print(format("%-22s", ""));
        methods.forEach(method -> System.out.print(format("%-20s", method)));
        System.out.println("bytes per move");
        for (Case system : systems) {
            double[][] costs = new double[methods.size()][rounds];
            for (int round = 0; round < rounds; round++) {
                for (int k = 0; k < methods.size(); k++) {
                    costs[k][round] = cost(methods.get(k), system, round);
                }
            }
            System.out.print(format("%-22s", system));
            for (double[] cost : costs) {
                double median = median(cost);
                String cell = format("%.1f (%.2f)", median, median / median(costs[0]));
                System.out.print(format("%-20s", Double.isNaN(median) ? "-" : cell));
            }
            System.out.println(format("%.2f", bytesPerMove));
        }
    }

    /** NaN for what is not measured. */
    private double cost(String method, Case system, int round) throws IOException, InterruptedException {
        double seconds = quick ? 0.05 : 3;
        if (method.equals("LAMMPS")) {
            return Lammps.time(system, data, seconds);
        }
        if (method.equals("yardstick")) {
            double time = Math.max(1, seconds * 4e4 / system.size() / (system.density() > 0 ? 6 : 1));
            String output = outputOf(words(yardstick, system.chains(), system.beads(), system.density(), 0.5, time));
            return Double.parseDouble(output.substring(output.lastIndexOf(' ') + 1));
        }
        if (method.equals("dense") && (round > 0 || system.chains() > 1 || system.beads() > LONGEST_DENSE_CHAIN)) {
            return Double.NaN;
        }
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        List<String> command = words(java, "-Xmx1g", "-XX:+UseSerialGC", "-cp", System.getProperty("java.class.path"));
        command.addAll(words(Timing.class.getName(), method, system.chains(), system.beads(), system.density()));
        command.addAll(words(seconds, data));
        String[] figures = outputOf(command).split(" ", -1);
        if (method.equals("fast")) {
            bytesPerMove = Double.parseDouble(figures[1]);
        }
        return Double.parseDouble(figures[0]);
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
