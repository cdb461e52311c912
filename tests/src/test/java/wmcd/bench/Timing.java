package wmcd.bench;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import wmcd.Dynamics;
import wmcd.Simulation;
import wmcd.Stage;
import wmcd.reference.Case;
import wmcd.reference.DenseBrownian;
import wmcd.system.Configuration;

/**
 * Times one method on some systems, in a virtual machine of its own, after a warm-up. For each it prints microseconds of
 * CPU per bead per τ, then bytes allocated per move.
 */
final class Timing {
    /** In τ. The widest moves are rare and costly, and a shorter time would not hold a fair share of them. */
    private static final double SHORTEST_TIME = 2;

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final Case system;
    private final Simulation simulation;
    private final DoubleConsumer advance;
    private final double span;
    private Stage stage;
    private double time;
    private long nanoseconds;
    private long bytes;

    private Timing(String method, Case system, double seconds) {
        this.system = system;
        Dynamics dynamics = method.equals("default") ? Dynamics.standard() : Case.FAST;
        boolean joined = system.chains() == 1 && system.beads() >= 2 * LongChain.PIECE;
        simulation = joined ? LongChain.simulation(system.beads(), dynamics) : system.simulation(dynamics, 1);
        simulation.equilibration(Case.FAST).advanceTo(Math.min(100, seconds * 3e4 / system.size()));
        if (method.equals("dense")) {
            advance = new DenseBrownian(Configuration.coordinatesOf(simulation.state()), 0.02, 5, 1)::advance;
            span = 0.1;
        } else {
            stage = simulation.stage(dynamics);
            advance = more -> stage.advanceTo(stage.elapsed() + more);
            span = 2e4 / system.size();
        }
    }

    /**
     * Takes the method (fast, default or dense), the seconds for each system, a folder to leave the beads in, and then
     * the chains, beads and density of each, the largest last.
     */
    public static void main(String[] arguments) throws IOException {
        double seconds = Double.parseDouble(arguments[1]);
        List<Timing> timings = new ArrayList<>();
        for (int k = 3; k < arguments.length; k += 3) {
            Case system = new Case(
                    Integer.parseInt(arguments[k]),
                    Integer.parseInt(arguments[k + 1]),
                    Double.parseDouble(arguments[k + 2]));
            timings.add(new Timing(arguments[0], system, seconds));
        }
        takeTurns(timings, seconds / 3, SHORTEST_TIME / 4);
        takeTurns(timings, seconds, SHORTEST_TIME);
        for (Timing timing : timings) {
            System.out.println(timing.figures());
            Lammps.writeData(timing.simulation.state(), Path.of(arguments[2]));
        }
    }

    /**
     * Measures afresh. Each smaller system keeps up with a quarter of the largest one's CPU time, so all meet the same
     * states of the machine.
     */
    private static void takeTurns(List<Timing> timings, double seconds, double shortestTime) {
        timings.forEach(Timing::reset);
        Timing largest = timings.get(timings.size() - 1);
        while (largest.nanoseconds < 1e9 * seconds || (largest.stage != null && largest.time < shortestTime)) {
            Collections.min(
                            timings,
                            Comparator.comparingLong(timing -> timing.nanoseconds * (timing == largest ? 1 : 4)))
                    .takeTurn();
        }
    }

    private void reset() {
        time = 0;
        nanoseconds = 0;
        bytes = 0;
    }

    private void takeTurn() {
        bytes -= THREADS.getCurrentThreadAllocatedBytes();
        nanoseconds -= THREADS.getCurrentThreadCpuTime();
        advance.accept(span);
        nanoseconds += THREADS.getCurrentThreadCpuTime();
        bytes += THREADS.getCurrentThreadAllocatedBytes();
        time += span;
    }

    private String figures() {
        double moves = stage == null ? 1 : time * stage.report().attempts() / stage.elapsed();
        return nanoseconds / 1e3 / time / system.size() + " " + bytes / moves;
    }
}
