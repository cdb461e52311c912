package wmcd.dsl.run

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import java.time.Duration
import java.util.concurrent.ConcurrentHashMap
import wmcd.dsl.plan.Run
import wmcd.dsl.results.Numbers

/** One display for all the runs of a command, with the time left. In a log, lines come ever more rarely. */
@CompileStatic
@PackageScope
class Progress implements Closeable {
    private static final double QUIET_SECONDS = 1
    private static final double RAREST_LINE_SECONDS = 600

    /** Before either, Java is still compiling, and the time left would be a wild guess. */
    private static final double WARM_SECONDS = 8
    private static final double WARM_FRACTION = 0.05d

    private final Terminal terminal
    private final int runs
    private final double total
    private final long began = System.nanoTime()
    private final Map<Run, Position> active = new ConcurrentHashMap<>()
    private int ended
    private double endedWork

    /** Work that took none of this command's time, and so says nothing of its speed. */
    private double inheritedWork
    private double nextShown = QUIET_SECONDS
    private Bar bar

    /** Seconds and work. The speed is taken since the older, which soon leaves out the slow start. */
    private double[] olderMark = new double[2]
    private double[] newerMark = new double[2]

    Progress(Terminal terminal, List<Run> pending) {
        this.terminal = terminal
        runs = pending.size()
        total = (double) pending.sum(0d) { Run run -> run.point.weight }
    }

    Position begin(Run run) {
        active.computeIfAbsent(run) { new Position() }
    }

    synchronized void end(Run run) {
        Position position = active.remove(run)
        ended++
        endedWork += run.point.weight
        inheritedWork += run.point.weight * (1 - position.fraction + position.resumedAt)
    }

    void show() {
        double seconds = (System.nanoTime() - began) / 1e9d
        if (terminal.quiet || seconds < nextShown) {
            return
        }
        double[] work = work()
        double fraction = Math.min(1d, work[0] / total)
        if (seconds >= 2 * newerMark[0]) {
            olderMark = newerMark
            newerMark = new double[]{seconds, work[1]}
        }
        double speed = (work[1] - olderMark[1]) / (seconds - olderMark[0])
        Duration left = speed <= 1e-12d * total || seconds < WARM_SECONDS && fraction < WARM_FRACTION ? null
                : Duration.ofSeconds((long) Math.ceil(Math.max(0d, total - work[0]) / speed))
        if (terminal.columns) {
            bar = bar ?: new Bar(terminal, Duration.ofSeconds((long) seconds))
            bar.show(fraction, left, activity())
        } else {
            nextShown = seconds + Math.min(RAREST_LINE_SECONDS, Math.max(QUIET_SECONDS, seconds / 2))
            String time = left == null ? '' : ", ${Numbers.duration(left.seconds)} left"
            terminal.note("${(int) (100 * fraction)}%$time: ${activity()}")
        }
    }

    @Override
    void close() {
        bar?.close()
    }

    /** All the work that is done, and the part of it that this command did. */
    private synchronized double[] work() {
        double done = endedWork
        double inherited = inheritedWork
        active.each { Run run, Position position ->
            done += run.point.weight * position.fraction
            inherited += run.point.weight * position.resumedAt
        }
        new double[]{done, done - inherited}
    }

    private synchronized String activity() {
        [runs > 1 ? "$ended/$runs done" : null, active.values().find()].findAll().join(', ')
    }

    /** How far one run has come. Its own thread writes it. */
    static class Position {
        volatile String activity = 'building'
        volatile double fraction
        volatile double resumedAt
        volatile double elapsed
        volatile double length

        @Override
        String toString() {
            length ? "$activity ${Numbers.rounded(elapsed, 3)}/${Numbers.rounded(length, 6)} τ" : activity
        }
    }
}
