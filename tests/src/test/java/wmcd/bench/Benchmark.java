package wmcd.bench;

import static wmcd.bench.Programs.Method.COARSE;
import static wmcd.bench.Programs.Method.DENSE;
import static wmcd.bench.Programs.Method.FINE;
import static wmcd.bench.Programs.Method.GIVEN_DEFAULT;
import static wmcd.bench.Programs.Method.GIVEN_FAST;
import static wmcd.bench.Programs.Method.LAMMPS;
import static wmcd.bench.Programs.Method.MPCD;
import static wmcd.bench.Programs.Method.RELEASE_DEFAULT;
import static wmcd.bench.Programs.Method.RELEASE_FAST;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import wmcd.bench.Contender.Turn;
import wmcd.bench.Programs.Method;
import wmcd.reference.Case;
import wmcd.system.Snapshot;

/** Prints the tables of docs/performance.md. One program runs at a time, each in a process of its own. */
public final class Benchmark {
    private static final List<String> PARTS = List.of("cases", "given", "growth");
    private static final String USAGE = "Usage: scripts/bench/run [--quick | --tiny] [cases] [given] [growth]";

    /** In τ. Less would not hold a fair share of what is rare and costly: the widest moves, and steps of the mesh. */
    private static final double SHORTEST_TIME = 2;

    /** In seconds of CPU for each program and model, but for the rounds. */
    private enum Effort {
        FULL(4, 0.5, 8),
        QUICK(1.5, 0.3, 3),

        /** On shrunken models, to see that it works. */
        TINY(0, 0.02, 1);

        final double warmUp;
        final double turn;
        final int rounds;

        Effort(double warmUp, double turn, int rounds) {
            this.warmUp = warmUp;
            this.turn = turn;
            this.rounds = rounds;
        }
    }

    private record Entry(Model model, Method method) {}

    private final Effort effort;
    private final Programs programs;

    private Benchmark(Effort effort, Path folder) {
        this.effort = effort;
        programs = new Programs(folder);
    }

    public static void main(String[] arguments) throws IOException {
        List<String> words = new ArrayList<>(Arrays.asList(arguments));
        Effort effort = words.remove("--tiny") ? Effort.TINY : words.remove("--quick") ? Effort.QUICK : Effort.FULL;
        if (!PARTS.containsAll(words)) {
            System.err.println(USAGE);
            System.exit(2);
        }
        Path folder = Files.createTempDirectory("wmcd-bench");
        try {
            new Benchmark(effort, folder).run(words.isEmpty() ? PARTS : words);
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }

    private void run(List<String> parts) throws IOException {
        if (!programs.hasLammps) {
            System.out.println("LAMMPS is left out: there is no lmp on the PATH.");
        }
        if (!programs.hasHoomd) {
            System.out.println("HOOMD is left out: set HOOMD_PYTHON to a Python that can import hoomd.");
        }
        if (parts.contains("cases")) {
            compareMethods();
        }
        if (parts.contains("given")) {
            compareAtGivenAmplitude();
        }
        if (parts.contains("growth")) {
            compareSizes();
        }
    }

    private void compareMethods() throws IOException {
        Table table = new Table(
                "Microseconds of CPU per bead per tau. In brackets: times as fast as the column before.",
                RELEASE_DEFAULT,
                FINE,
                RELEASE_FAST,
                COARSE,
                MPCD,
                LAMMPS);
        List<List<Model>> groups = effort == Effort.TINY
                ? List.of(List.of(solution(200)))
                : List.of(
                        List.of(Model.chain(32)),
                        List.of(Model.chain(1024)),
                        List.of(Model.solution(40, 100, 0.06)),
                        List.of(solution(10_000)),
                        List.of(solution(10_000).shearedAt(0.01)),
                        List.of(Model.melt(40, 100)),
                        withOneTypeAndTwenty(Model.chain(200)),
                        withOneTypeAndTwenty(Model.withLongCutoff(200)));
        for (List<Model> group : groups) {
            Map<Entry, Turn> turns = race(group, table.methods());
            for (Model model : group) {
                table.printRow(
                        model,
                        method -> cost(turns, model, method),
                        method -> method == FINE || method == COARSE
                                ? cost(turns, model, method == FINE ? RELEASE_DEFAULT : RELEASE_FAST)
                                        / cost(turns, model, method)
                                : Double.NaN);
            }
        }
    }

    private void compareAtGivenAmplitude() throws IOException {
        Table table = new Table(
                "The same, with the released settings given. In brackets: the cost over that of the column before.",
                RELEASE_DEFAULT,
                GIVEN_DEFAULT,
                RELEASE_FAST,
                GIVEN_FAST,
                DENSE);
        List<Model> models = effort == Effort.TINY
                ? List.of(Model.chain(8))
                : List.of(Model.chain(32), Model.chain(1024), solution(10_000));
        for (Model model : models) {
            Map<Entry, Turn> turns = race(List.of(model), table.methods());
            table.printRow(
                    model,
                    method -> cost(turns, model, method),
                    method -> method == GIVEN_DEFAULT || method == GIVEN_FAST
                            ? cost(turns, model, method)
                                    / cost(turns, model, method == GIVEN_DEFAULT ? RELEASE_DEFAULT : RELEASE_FAST)
                            : Double.NaN);
        }
    }

    private void compareSizes() throws IOException {
        Table table = new Table("The same, by size. In brackets: the cost over that of the smallest.", COARSE, LAMMPS);
        List<List<Model>> groups =
                switch (effort) {
                    case TINY -> List.of(List.of(solution(100), solution(200)));
                    case QUICK -> List.of(List.of(solution(10_000), solution(100_000)));
                    case FULL ->
                        List.of(
                                List.of(Model.chain(1000), Model.chain(100_000)),
                                List.of(solution(10_000), solution(100_000), solution(1_000_000)));
                };
        double bytes = 0;
        for (List<Model> group : groups) {
            Map<Entry, Turn> turns = race(group, table.methods());
            for (Model model : group) {
                table.printRow(
                        model,
                        method -> cost(turns, model, method),
                        method -> cost(turns, model, method) / cost(turns, group.get(0), method));
                Turn own = turns.get(new Entry(model, COARSE));
                bytes = Math.max(bytes, own.bytes() / own.time() / model.size());
            }
        }
        System.out.println("\nwmcd allocated at most " + Table.show(bytes) + " bytes per bead per tau.");
    }

    /** After a warm-up, all take turns, so that a machine's changing speed falls on all alike. */
    private Map<Entry, Turn> race(List<Model> models, List<Method> methods) throws IOException {
        Map<Entry, Contender> contenders = new LinkedHashMap<>();
        Map<Entry, Turn> totals = new LinkedHashMap<>();
        try {
            for (Model model : models) {
                Snapshot start = Start.write(model, programs.startFile(model), 5e4 * effort.warmUp);
                for (Method method : methods) {
                    Contender contender = isTooSlow(method, model) ? null : programs.start(method, model, start);
                    if (contender != null) {
                        contenders.put(new Entry(model, method), contender);
                        contender.take(method == LAMMPS || method == MPCD ? effort.turn : effort.warmUp + effort.turn);
                    }
                }
            }
            for (int round = 0; round < effort.rounds || isUnfinished(totals); round++) {
                for (Entry entry : contenders.keySet()) {
                    Turn sofar = totals.getOrDefault(entry, Turn.NONE);
                    // One whose shortest turn is long sits out some rounds. LAMMPS, which starts anew each time, gets
                    // no extra ones.
                    if (sofar.seconds() <= 4 * round * effort.turn
                            && (round < effort.rounds || entry.method() != LAMMPS)) {
                        totals.put(entry, sofar.plus(contenders.get(entry).take(effort.turn)));
                    }
                }
            }
        } finally {
            for (Contender contender : contenders.values()) {
                contender.close();
            }
        }
        return totals;
    }

    private static boolean isUnfinished(Map<Entry, Turn> totals) {
        return totals.entrySet().stream()
                .anyMatch(total ->
                        total.getKey().method() == COARSE && total.getValue().time() < SHORTEST_TIME);
    }

    /** A long chain needs ten million particles of solvent, or a matrix of as many entries. */
    private boolean isTooSlow(Method method, Model model) {
        return effort != Effort.FULL && (method == MPCD || method == DENSE) && model.beads() > 500;
    }

    /** NaN for what was not timed. */
    private static double cost(Map<Entry, Turn> turns, Model model, Method method) {
        return turns.getOrDefault(new Entry(model, method), Turn.NONE).cost(model);
    }

    private static List<Model> withOneTypeAndTwenty(Model model) {
        return List.of(model, model.withTypes(20));
    }

    private static Model solution(int beads) {
        return Model.solution(beads / 10, 10, Case.SEMI_DILUTE);
    }
}
