package wmcd.dsl.results

import groovy.transform.CompileStatic

/** What the latest command asked of a results folder. */
@CompileStatic
final class Manifest {
    /** The version of wmcd that wrote it. */
    String version = Version.NUMBER
    /** The main script's key in {@link #sources}. */
    String script
    String scriptPath = ''
    /** The arguments after {@code wmcd}. */
    List<String> command = []
    long seed = 1
    /** The text of the script and of each file that it includes, by name. */
    Map<String, String> sources = [:]
    /** Whatever else the command line needs to evaluate the script again. */
    Map<String, Object> settings = [:]
    List<PlannedRun> runs = []

    /** The runs of each point, in the plan's order. */
    Collection<List<PlannedRun>> points() {
        Map<Map<String, Object>, List<PlannedRun>> byParameters = new LinkedHashMap<>()
        for (PlannedRun run : runs) {
            byParameters.computeIfAbsent(run.parameters) { new ArrayList<PlannedRun>(1) }.add(run)
        }
        return byParameters.values()
    }
}
