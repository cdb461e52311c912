package wmcd.dsl.cli

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import java.nio.file.Path

/** Where this wmcd is, as its launcher tells. With no launcher, it is the working directory. */
@CompileStatic
@PackageScope
class Installation {
    static Path home() {
        Path.of(System.getProperty('wmcd.home', '')).toAbsolutePath()
    }

    static Path launcher() {
        home().resolve(System.getProperty('wmcd.launcher', 'wmcd'))
    }
}
