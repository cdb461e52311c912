package wmcd.dsl.cli

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import java.lang.management.ManagementFactory
import java.security.MessageDigest
import org.apache.groovy.parser.antlr4.GroovyLexer
import org.apache.groovy.parser.antlr4.GroovyParser
import org.codehaus.groovy.control.ResolveVisitor
import wmcd.Dynamics

/**
 * Uses a second core, while the command line is read, for tables that every run needs. It must leave Groovy's
 * metaclasses alone, whose classes initialise each other in circles and could deadlock between two threads.
 */
@CompileStatic
@PackageScope
class Preloader extends Thread {
    Preloader() {
        setDaemon(true)
    }

    @Override
    void run() {
        // The first lists the classes that a script may name without an import.
        Objects.hash(ResolveVisitor.DEFAULT_IMPORTS, GroovyLexer._ATN, GroovyParser._ATN, Dynamics.standard(),
                MessageDigest.getInstance('SHA-256'), ManagementFactory.threadMXBean)
    }
}
