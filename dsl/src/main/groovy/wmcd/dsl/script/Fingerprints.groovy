package wmcd.dsl.script

import groovy.transform.CompileStatic

/** Writes values as text that changes when their meaning does, and only then. */
@CompileStatic
class Fingerprints {
    private final Map<Object, String> words = new IdentityHashMap<>()

    /** The use of a word that gave a value, such as `fene(k: 30)`, or null. */
    String wordFor(Object value) {
        words[value]
    }

    Object valueFor(String word) {
        words.find { it.value == word }?.key
    }
}
