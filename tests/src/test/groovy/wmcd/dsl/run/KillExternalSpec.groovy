package wmcd.dsl.run

import static wmcd.dsl.Processes.WMCD
import static wmcd.dsl.Processes.await
import static wmcd.dsl.Processes.finish
import static wmcd.dsl.Processes.start

import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir
import wmcd.dsl.Folders
import wmcd.dsl.Wmcd

class KillExternalSpec extends Specification {
    static final int KILLS = 20

    /** It tells each τ that it reaches, and at the one that a variable of the environment names it slows to a crawl. */
    static final String SCRIPT = '''
        simulation {
            chains count: 12, beads: 5
            box density: 0.5
            bonds fene()
            pairs wca()
            sampler smart(calibrate: 0.03)
            equilibrate time: 5
            trajectory 'all.gsd', every: 1
            trajectory 'all.xyz', every: 3
            every(0.5) { state ->
                state.saved.calls = (state.saved.calls ?: 0) + 1
                state.file('calls.txt') << "$state.time $state.saved.calls $state.energy\\n"
                println "t = $state.time"
                def brake = System.getenv('BRAKE')?.toDouble() ?: 1e9
                sleep(state.time > brake + 3 ? 200 : state.time >= brake ? 10 : 0)
            }
            stage('warm', time: 100) { temperature 2; measure energy, every: 0.25 }
            stage('sample', time: 320) { measure rg2, diffusion(lag: 1), msd, every: 0.25 }
        }'''

    @Shared
    @TempDir
    Path shared

    @Shared
    Map unbroken

    @TempDir
    Path dir

    List<Process> started = []

    def setupSpec() {
        unbroken = Folders.contents(Wmcd.run(shared, SCRIPT).ok().results)
    }

    def cleanup() {
        started*.destroyForcibly()
    }

    static List<Double> timesIn(String output) {
        output.findAll(/t = (\S+)\n/) { it[1].toDouble() }
    }

    Process runUntil(double time, Object... options) {
        def log = dir.resolve('log')
        // A shell that starts a job in the background leaves SIGINT ignored, and children inherit that.
        def command = ['env', '--default-signal=INT', *WMCD, 'run', Wmcd.write(dir, SCRIPT), '--out=results', *options]
        def process = start(log, command, [BRAKE: time])
        started << process
        await("t = $time") {
            assert process.alive, log.toFile().text
            timesIn(log.toFile().text).any { it >= time }
        }
        process
    }

    def 'a run killed at 20 random moments ends with the same bytes as an unbroken one'() {
        given:
        def random = new Random(1)

        when:
        def logs = (1..KILLS).collect { kill ->
            def process = runUntil(20 * kill - random.nextInt(10), '--checkpoint-every=0.001')
            Thread.sleep(random.nextInt(60))
            process.destroyForcibly()
            assert finish(process) == 137
            dir.resolve('log').toFile().text
        }
        def last = Wmcd.run(dir, SCRIPT).ok()

        then:
        logs.count { it.contains('Resuming') } > KILLS / 2
        !logs.any { it.contains('cannot be used') }
        Folders.contents(last.results) == unbroken
    }

    def 'SIG#signal saves a checkpoint, and no second process writes the run meanwhile'() {
        given:
        def process = runUntil(150)

        when:
        def second = Wmcd.run(dir, SCRIPT)
        ['bash', '-c', "kill -$signal ${process.pid()}"].execute().waitFor()

        then:
        second.status == 1 && second.err.contains('another process')
        finish(process) == 1
        Files.readString(dir.resolve('log')).contains('Saved a checkpoint')

        when:
        def resumed = Wmcd.run(dir, SCRIPT).ok()

        then: 'no step is done twice'
        timesIn(resumed.out).first() == timesIn(Files.readString(dir.resolve('log'))).last() + 0.5
        Folders.contents(resumed.results) == unbroken

        where:
        signal << ['INT', 'TERM']
    }
}
