package wmcd.dsl.cli

import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir

class ArchiveExternalSpec extends Specification {
    @TempDir
    Path dir

    def 'the packaged archive runs from a path with spaces, through a link, on each Java of this machine'() {
        given:
        def archive = Files.list(Path.of('target')).find { it.toString().endsWith('.zip') }.toAbsolutePath()
        assert ['unzip', '-q', archive, '-d', dir.resolve('my tools')].execute().waitFor() == 0
        def home = Files.list(dir.resolve('my tools')).findFirst().get()
        def link = Files.createSymbolicLink(dir.resolve('wmcd'), home.resolve('bin/wmcd'))
        def work = Files.createDirectory(dir.resolve('my work'))
        def wmcd = { String... arguments ->
            def builder = new ProcessBuilder(link.toString(), *arguments).directory(work.toFile())
            builder.environment().putAll(JAVA_HOME: java.toString(), XDG_CACHE_HOME: dir.resolve('cache').toString())
            builder.redirectErrorStream(true).start().text
        }

        when:
        wmcd('examples', 'chain')
        def output = wmcd('run', 'chain.groovy', '--set', 'beads=4', '--set', 'time=200')

        then:
        output =~ /rg2 .*±/
        !output.contains('WARNING')
        Files.exists(work.resolve('results/chain/report.html'))
        ['bin/wmcd.cmd', 'LICENSE', 'docs/scripts.md'].every { Files.exists(home.resolve(it)) }

        where:
        java << Files.list(Path.of(System.getProperty('java.home')).parent).toList().findAll {
            def release = it.resolve('release')
            Files.exists(release) && Files.readString(release) =~ /JAVA_VERSION="(1[7-9]|[2-9]\d)/
        }*.toRealPath().unique()
    }
}
