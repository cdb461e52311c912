package wmcd.validation

import wmcd.dsl.Wmcd

/** The scripts in scripts/paper, and the verdicts that they print. */
class PaperScripts {
    static List<File> all() {
        new File('scripts/paper').listFiles().findAll { it.name ==~ /.*\.groovy/ && it.name != 'shared.groovy' }.sort()
    }

    static List<String> verdicts(Wmcd run) {
        run.ok().out.readLines().findAll { it ==~ /(ok|MISMATCH) {2,}.*/ }
    }
}
