package wmcd.dsl.cli

import static wmcd.dsl.Processes.finish
import static wmcd.dsl.Processes.output
import static wmcd.dsl.Processes.start
import static wmcd.dsl.Processes.succeed

import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.Stepwise
import spock.lang.TempDir
import wmcd.dsl.Wmcd
import wmcd.internal.simd.VectorSupport

/** Takes a copy of the project, in a path with a space, through one real build. */
@Stepwise
class LauncherExternalSpec extends Specification {
    @Shared
    @TempDir
    Path dir

    @Shared
    Path clone

    @Shared
    Path link

    @Shared
    Map environment

    def setupSpec() {
        clone = Files.createDirectories(dir.resolve('my clone'))
        output(dir, ['bash', '-c', 'tar -C "$0" -cf - --exclude=target wmcd pom.xml .mvn engine dsl tests/pom.xml ' +
                'scripts | tar -C "$1" -xf -', Path.of('').toAbsolutePath(), clone])
        link = Files.createSymbolicLink(Files.createDirectories(dir.resolve('bin')).resolve('w'),
                Path.of('../my clone/wmcd'))
        environment = [XDG_CACHE_HOME: dir.resolve('cache'), LC_ALL: '', LC_CTYPE: 'UTF-8',
                       JAVA_TOOL_OPTIONS: '-XX:+UseParallelGC']
        Wmcd.write(dir, "sweep n: 1..3\nsimulation { particles count: params.n; stage('s', time: 1) }",
                'my script.groovy')
    }

    def 'of tasks that start together, through a link and from another folder, only one builds'() {
        when:
        def logs = (1..3).collect { dir.resolve("task${it}.log") }
        def tasks = (1..3).collect {
            start(logs[it - 1], [link, 'run', 'my script.groovy', "--task=$it/3", '--out=r'], environment)
        }

        then:
        (0..2).count { succeed(tasks[it], logs[it], 1500).contains('Building wmcd') } == 1
        output(dir, [link, 'report', 'r'], environment).contains('acceptance')
        Wmcd.csv(dir.resolve('r/results.csv'))*.n == [1d, 2d, 3d]
    }

    def 'it passes on the exit status and JAVA_OPTS, and starts from its archive of classes'() {
        expect:
        finish(start(dir.resolve('bad.log'), [link, 'run', 'none.groovy'], environment)) == 2
        output(dir, [link, '--version'], environment + [JAVA_OPTS: '-Xlog:class+load'])
                .contains('wmcd.dsl.cli.Main source: shared objects file')
    }

    def 'a script sees the vector module with no warning, in a folder with an accent'() {
        given:
        Wmcd.write(dir, '''println Class.forName('jdk.incubator.vector.DoubleVector').module
                simulation { particles count: 1; stage('s', time: 1) }''', 'vector.groovy')

        when:
        def inFolder = 'mkdir $\'caf\\303\\251\' && cd caf* && exec "$0" run ../vector.groovy'
        def printed = output(dir, ['bash', '-c', inFolder, link], environment)

        then:
        printed.contains('module jdk.incubator.vector') && !printed.contains('WARNING')

        cleanup:
        output(dir, ['bash', '-c', 'rm -rf caf*'])
    }

    def 'a run on a mesh ends in the same bytes with vector instructions and without, and Java prints nothing'() {
        given:
        Wmcd.write(dir, '''println "vectors: ${wmcd.internal.simd.VectorSupport.available}"
                simulation {
                    chains count: 30, beads: 10; box density: 0.625; bonds fene(); pairs wca(); accuracy 0.03
                    stage('s', time: 100) { measure energy, every: 1 }
                }''', 'mesh.groovy')

        when:
        def (vector, scalar) = [true, false].collect {
            output(dir, [link, 'run', 'mesh.groovy', "--out=$it"], environment + [JAVA_OPTS: "-Dwmcd.vectors=$it"])
        }

        then:
        vector.contains("vectors: ${VectorSupport.available}") && scalar.contains('vectors: false')
        vector.contains('on a mesh') && !vector.contains('CompileCommand')
        Files.mismatch(dir.resolve('true/runs/replica=1/s.csv'), dir.resolve('false/runs/replica=1/s.csv')) == -1
    }

    def 'as bin/wmcd beside lib and scripts it needs no sources'() {
        given:
        def archive = Files.createDirectories(dir.resolve('an archive/bin')).parent
        output(dir, ['bash', '-c', 'cp "$0/wmcd" "$1/bin" && cp -r "$0/scripts" "$1" && mkdir "$1/lib" && ' +
                'cp "$0"/target/launcher/*/*.jar "$1/lib"', clone, archive])

        expect:
        output(dir, [archive.resolve('bin/wmcd'), 'examples', 'chain'], environment).contains('Copied chain.groovy')
        Files.exists(dir.resolve('chain.groovy'))
    }

    def 'a changed source is built again, and a failed build is reported'() {
        given:
        Wmcd.write(clone.resolve('engine/src/main/java'), 'not Java', 'Broken.java')

        expect:
        finish(start(dir.resolve('broken.log'), [link, '--version'], environment)) == 1
        dir.resolve('broken.log').toFile().text =~ /(?s)Building wmcd.*Broken.java.*the build failed/
    }
}
