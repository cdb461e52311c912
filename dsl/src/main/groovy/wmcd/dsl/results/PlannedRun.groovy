package wmcd.dsl.results

import groovy.transform.CompileStatic

/** A run that a sweep asks for. Runs with equal parameters are replicas of one point. */
@CompileStatic
final class PlannedRun {
    /** The name of its folder. */
    final String name
    final Map<String, Object> parameters
    final int replica

    PlannedRun(String name, Map<String, Object> parameters, int replica) {
        this.name = name
        this.parameters = parameters
        this.replica = replica
    }
}
