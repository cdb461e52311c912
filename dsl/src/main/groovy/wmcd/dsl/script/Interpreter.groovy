package wmcd.dsl.script

import groovy.transform.CompileStatic

/** Carries out the words of one evaluation of a script. */
@CompileStatic
class Interpreter {
    Program program
    Fingerprints fingerprints

    Object valueNamed(String text) {
        fingerprints.valueFor(text)
    }
}
