package wmcd.dsl.script

import groovy.transform.CompileStatic
import java.nio.file.Path
import java.util.function.BiConsumer
import wmcd.observe.State

/** An equilibration or a stage, as the script describes it. */
@CompileStatic
class StageSetup {
    Place place
    String name
    boolean equilibration

    /** Its length in τ; the longest it may be, if it has targets. */
    double time

    final List<Periodic<String>> outputs = []
    final List<Periodic<Closure>> hooks = []
    final List<BiConsumer<State, Path>> endings = []

    /** Its statements, in a form that changes only when their meaning does. Its length is not among them. */
    final List<String> fingerprint = []
}
