package wmcd.dsl.script

import groovy.transform.CompileStatic
import java.lang.reflect.Method

/** Every word of the language, outside `analysis`. */
@CompileStatic
class Vocabulary {
    static final List<Class<? extends Words>> TOPICS = [
        SystemWords, PotentialWords, MoveWords, ObservableWords, OutputWords,
        FlowWords, ForceWords, WallWords, BendingWords, ResponseWords,
        ScriptWords, SweepWords, DynamicsWords, ScheduleWords,
    ].asImmutable() as List<Class<? extends Words>>

    private static final Map<String, Method> METHODS = index()

    /** The names that stand for themselves, such as `uniform`. */
    static final Set<String> CHOICES = METHODS.values().collectMany { Method method ->
        method.getAnnotation(Word).choices().toList()
    }.toSet().asUnmodifiable()

    static Set<String> names() {
        METHODS.keySet()
    }

    /** Null if there is no such word. */
    static Method method(String name) {
        METHODS[name]
    }

    /** Null if there is no such word. */
    static Word word(String name) {
        METHODS[name]?.getAnnotation(Word)
    }

    private static Map<String, Method> index() {
        Map<String, Method> methods = new TreeMap<>()
        for (Class<? extends Words> topic : TOPICS) {
            for (Method method : topic.declaredMethods) {
                if (method.isAnnotationPresent(Word) && methods.put(method.name, method) != null) {
                    throw new IllegalStateException("The word $method.name is defined twice")
                }
            }
        }
        methods.asUnmodifiable()
    }
}
