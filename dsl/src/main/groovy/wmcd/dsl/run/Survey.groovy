package wmcd.dsl.run

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import java.nio.file.Files
import java.nio.file.LinkOption
import java.nio.file.Path
import wmcd.dsl.plan.Plan
import wmcd.dsl.plan.Run
import wmcd.dsl.results.ResultsFolder
import wmcd.dsl.results.RunFolder
import wmcd.system.InputException

/** Compares a plan with what a results folder already holds, before anything is written. */
@CompileStatic
class Survey {
    private static final int MOST_CHANGES_SHOWN = 8

    /** The names of the runs that have finished just as the plan asks. */
    final Set<String> done = [] as Set<String>

    /** @throws InputException if the folder has results of other physics */
    Survey(Plan plan, ResultsFolder folder) {
        Map<String, List<String>> changed = [:]
        for (Run run : plan.runs()) {
            Standing standing = Standing.of(run, folder.run(run.name))
            if (standing.done) {
                done << run.name
            } else if (standing.changes) {
                changed[run.name] = standing.changes
            }
        }
        if (changed) {
            throw conflict(folder, changed)
        }
    }

    /** Deletes the runs of a share, and those of other shares that would otherwise be mixed with the new. */
    static void clear(Plan plan, List<Run> share, ResultsFolder folder) {
        Set<String> own = share*.name.toSet()
        for (Run run : plan.runs()) {
            RunFolder old = folder.run(run.name)
            if (Files.isDirectory(old.dir) && (run.name in own || isStale(run, old))) {
                try (RunLock lock = RunLock.acquire(old.dir)) {
                    if (lock == null && own.size() == plan.points.size() * plan.replicas) {
                        throw new InputException("Another process is running $old.dir: stop it before --fresh")
                    }
                    if (lock != null && (run.name in own || isStale(run, old))) {
                        empty(old)
                    }
                }
            }
        }
    }

    @PackageScope
    static InputException conflict(ResultsFolder folder, Map<String, List<String>> changed) {
        String first = changed.keySet().first()
        List<String> lines = changed[first].take(MOST_CHANGES_SHOWN).collect { String change -> '  - ' + change }
        String others = changed.size() > 1 ? " (and ${changed.size() - 1} more)" : ''
        new InputException("The simulation has changed since $folder.dir was written, for the run $first$others:\n"
                + lines.join('\n') + '\nNothing was run or deleted. Keep the old results with another --out, '
                + 'or replace them with --fresh')
    }

    private static boolean isStale(Run run, RunFolder folder) {
        try {
            return Standing.of(run, folder).changes
        } catch (InputException | IOException ignored) {
            return true
        }
    }

    /** It stops being a finished run first, so a kill part of the way leaves nothing that passes for one. */
    private static void empty(RunFolder run) {
        run.reopen()
        Checkpoint.of(run.dir).reverse().each { Checkpoint old -> Files.delete(old.file) }
        entries(run.dir).findAll { it.fileName.toString() != RunLock.FILE }.each { Path entry -> delete(entry) }
    }

    private static void delete(Path entry) {
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
            entries(entry).each { Path inner -> delete(inner) }
        }
        Files.delete(entry)
    }

    private static List<Path> entries(Path folder) {
        Files.list(folder).withCloseable { it.toList() }
    }
}
