package wmcd.dsl.run

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE

import java.nio.file.Files
import java.nio.file.Path
import java.util.concurrent.atomic.AtomicBoolean
import spock.lang.Specification
import spock.lang.TempDir
import wmcd.dsl.Wmcd
import wmcd.dsl.plan.Planner
import wmcd.dsl.plan.Request
import wmcd.dsl.results.Gathered
import wmcd.dsl.results.ResultsFolder

class SharedFolderSpec extends Specification {
    @TempDir
    Path dir

    def 'a folder can be surveyed and gathered while another task finishes and reopens a run'() {
        given:
        def first = Wmcd.run(dir, "simulation { particles count: 1; stage('s', time: 1) }").ok()
        def plan = Planner.plan(new Request(script: dir.resolve('test.groovy'), seed: 1), System.out)
        def folder = new ResultsFolder(first.results)
        def names = ['run.yaml', 'previous.yaml', 'draft'].collect { first.file(it) }
        def over = new AtomicBoolean()
        def otherTask = Thread.start {
            for (int k = 0; !over.get(); k = (k + 1) % names.size()) {
                Files.move(names[k], names[(k + 1) % names.size()], ATOMIC_MOVE)
            }
        }

        expect:
        50.times {
            assert plan.runs()*.name.containsAll(new Survey(plan, folder).done)
            assert new Gathered(folder).failed == [:]
        }

        cleanup:
        over.set(true)
        otherTask.join()
    }
}
