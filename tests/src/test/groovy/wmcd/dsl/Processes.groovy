package wmcd.dsl

import java.nio.file.Files
import java.nio.file.Path
import java.util.concurrent.TimeUnit
import wmcd.dsl.cli.Main

/** For specs that need wmcd in a process of its own. */
class Processes {
    /** Starts the classes under test, quickly. */
    static final List<String> WMCD = [
        Path.of(System.getProperty('java.home'), 'bin', 'java').toString(), '-XX:+UseSerialGC',
        '-XX:TieredStopAtLevel=1', '-cp', System.getProperty('java.class.path'), Main.name,
    ]

    /** Both of its outputs go to the log. */
    static Process start(Path log, List<Object> command, Map<String, Object> environment = [:]) {
        def builder = new ProcessBuilder(command*.toString()).directory(log.parent.toFile())
                .redirectErrorStream(true).redirectOutput(log.toFile())
        environment.each { name, value -> builder.environment()[name] = value.toString() }
        builder.start()
    }

    static int finish(Process process, int seconds = 600) {
        if (!process.waitFor(seconds, TimeUnit.SECONDS)) {
            process.destroyForcibly()
            throw new AssertionError("${process.info()} did not end")
        }
        process.exitValue()
    }

    /** What a command prints; it must succeed. */
    static String output(Path dir, List<Object> command, Map<String, Object> environment = [:]) {
        Path log = Files.createTempFile(dir, 'output', '.log')
        succeed(start(log, command, environment), log)
    }

    /** Waits for a process that must succeed, and returns its log. */
    static String succeed(Process process, Path log, int seconds = 600) {
        int status = finish(process, seconds)
        assert status == 0, Files.readString(log)
        Files.readString(log)
    }

    static void await(String what, int seconds = 600, Closure<Boolean> condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds)
        while (!condition()) {
            assert System.nanoTime() < deadline, "Gave up waiting for $what"
            Thread.sleep(10)
        }
    }
}
