package wmcd

import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir
import wmcd.dsl.docs.Fence

class LibrarySpec extends Specification {
    @TempDir
    Path dir

    def 'the example in the docs compiles and runs with the engine and its dependencies alone'() {
        given:
        def fences = Fence.of(Path.of('docs/library.md'))
        def source = Files.writeString(dir.resolve('Example.java'), fences.find { it.language == 'java' }.text)
        def engine = Path.of(Simulation.protectionDomain.codeSource.location.toURI()).toString()
        def jars = System.getProperty('java.class.path').split(File.pathSeparator)
                .findAll { it =~ /commons-rng|hipparchus/ }
        def java = ProcessHandle.current().info().command().get()

        when:
        def process = new ProcessBuilder(java, '-cp', [engine, *jars].join(File.pathSeparator), source.toString())
                .redirectErrorStream(true).start()
        def (value, error) = process.text.split(' \\+- ')*.toDouble()

        then:
        Math.abs(value - 0.9828) < 4 * error
        error < 0.002

        and: 'the version that the page names is this one'
        Files.readString(Path.of('pom.xml')).contains(fences.find { it.language == 'xml' }.text.find(/<version>.*/))
    }
}
