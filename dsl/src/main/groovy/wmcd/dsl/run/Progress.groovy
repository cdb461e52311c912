package wmcd.dsl.run

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import java.util.concurrent.ConcurrentHashMap
import wmcd.dsl.plan.Run
import wmcd.dsl.results.Numbers

/** One display for all the runs of a command, with the time left. In a log, lines come ever more rarely. */
@CompileStatic
@PackageScope
class Progress {
    private static final int BAR = 20
    private static final double FIRST_LINE_SECONDS = 2
    private static final double RAREST_LINE_SECONDS = 600

    private final Terminal terminal
    private final int runs
    private final double total
    private final long began = System.nanoTime()
    private final Map<Run, Position> active = new ConcurrentHashMap<>()
    private int ended
    private double endedWork

    /** Work that took none of this command's time, and so says nothing of its speed. */
    private double inheritedWork
    private double nextLine = FIRST_LINE_SECONDS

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
        if (terminal.columns || seconds >= nextLine) {
            nextLine = seconds + Math.min(RAREST_LINE_SECONDS, Math.max(FIRST_LINE_SECONDS, seconds / 2))
            terminal.status(line(seconds))
        }
    }

    synchronized String line(double seconds) {
        double done = endedWork
        double inherited = inheritedWork
        active.each { Run run, Position position ->
            done += run.point.weight * position.fraction
            inherited += run.point.weight * position.resumedAt
        }
        double fraction = Math.min(1d, done / total)
        int filled = (int) (BAR * fraction)
        List<String> parts = [(int) (100 * fraction) + '%']
        if (done - inherited > 1e-9d * total && seconds >= 1) {
            parts << Numbers.duration(Math.ceil(seconds * Math.max(0d, total - done) / (done - inherited))) + ' left'
        }
        if (runs > 1) {
            parts << "$ended of $runs runs done".toString()
        }
        active.values().take(1).each { Position position -> parts << position.toString() }
        (terminal.columns ? '█' * filled + '░' * (BAR - filled) + ' ' : '') + parts.join(', ')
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
            length ? "$activity at ${Numbers.rounded(elapsed, 3)} of ${Numbers.rounded(length, 6)} τ" : activity
        }
    }
}
