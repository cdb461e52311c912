package wmcd.dsl.script

import groovy.transform.CompileStatic

/** Words that say what happens, and when. */
@CompileStatic
class ScheduleWords extends Words {
}
