package wmcd

import java.lang.reflect.Constructor
import java.lang.reflect.Executable
import java.lang.reflect.Field
import java.lang.reflect.Member
import java.lang.reflect.Modifier

/** Members as engine/api.txt spells them: with no packages, and only the modifiers that bind users. */
class Signatures {
    private static final int BINDING = Modifier.PROTECTED | Modifier.STATIC

    /** The lines of a listing that are indented, by the class named above them. */
    static Map<Class, List<String>> parse(List<String> lines) {
        def listing = [:]
        def members
        lines.findAll { it && !it.startsWith('#') }.each { line ->
            if (line.startsWith(' ')) {
                members << line.strip()
            } else {
                members = listing[Simulation.classLoader.loadClass(line)] = []
            }
        }
        listing
    }

    /** What code in another package can use of a class, with what it inherits from the engine, by signature. */
    static Map<String, Member> of(Class type) {
        def inherited = [type.superclass, *type.interfaces].findAll { it?.name?.startsWith('wmcd.') }
                .collectEntries { parent -> of(parent).findAll { !(it.value instanceof Constructor) } }
        inherited + [*type.declaredFields, *type.declaredConstructors, *type.declaredMethods]
                .findAll { !it.synthetic && it.modifiers & (Modifier.PUBLIC | Modifier.PROTECTED) }
                .collectEntries { [signature(it), it] }
    }

    /** The engine's classes that a member takes or gives. */
    static List<String> classesIn(Member member) {
        (member.toGenericString() - ~/[\w.$]+(?=\(|$)/).findAll(/wmcd(?:\.[\w$]+)+/)
    }

    private static String signature(Member member) {
        def words = [Modifier.toString(member.modifiers & BINDING)]
        if (member instanceof Field) {
            words << member.genericType.typeName << member.name
        } else {
            def call = (Executable) member
            String name = call instanceof Constructor ? 'new' : "$call.genericReturnType.typeName $call.name"
            String parameters = call.genericParameterTypes*.typeName.join(', ')
            String thrown = call.exceptionTypes*.name.join(', ')
            words << "$name($parameters)" << (thrown ? "throws $thrown" : '')
        }
        words.findAll().join(' ').replaceAll(/\b([a-z]\w*\.)+/, '')
    }
}
