package wmcd.dsl.analysis

import groovy.transform.CompileStatic
import wmcd.dsl.results.Gathered

/** The words of an {@code analysis} block. */
@CompileStatic
final class Analysis {
    final Gathered results

    Analysis(Gathered gathered) {
        results = gathered
    }
}
