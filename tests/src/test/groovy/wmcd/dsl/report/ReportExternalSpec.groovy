package wmcd.dsl.report

import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir
import wmcd.dsl.Processes
import wmcd.dsl.Wmcd
import wmcd.dsl.results.Sample

/** Needs chromium and poppler's tools on the PATH. */
class ReportExternalSpec extends Specification {
    @TempDir Path dir

    def 'in a browser #width pixels wide, the page does not scroll sideways and every plot is legible'() {
        given:
        def text = '<i>' + 'long' * 40
        def sample = new Sample(dir).tap { warnings = [text]; plan.sources['sample.groovy'] = text }
        def html = sample.add(n: 1, tag: text).add(n: 2, tag: 'b').close().publish {
            it.out.println(it.results)
            it.plot(x: 'n', y: 'size', file: 'a.svg')
        }
        // A frame gives the report a viewport narrower than any window, and lets a script outside it take measures.
        sample.file('frame.html').setText("""<meta charset="utf-8"><iframe style="width:${width}px;border:0"
            srcdoc="${html.replace('&', '&amp;').replace('"', '&quot;')}"></iframe><script>onload = () => {
                const page = frames[0].document;
                const plots = [...page.querySelectorAll('figure > svg')].map(svg => svg.getBoundingClientRect().width);
                document.body.textContent = ['measured', page.documentElement.scrollWidth, plots.length,
                    Math.round(Math.min(...plots)), page.querySelectorAll('i').length].join(' ');
            }</script>""", 'UTF-8')

        when:
        def dom = execute(['chromium', '--headless', '--disable-gpu', '--no-first-run', '--disable-quic',
                           '--disable-background-networking', '--disable-component-update', '--disable-sync',
                           *(System.getProperty('user.name') == 'root' ? ['--no-sandbox'] : []),
                           "--user-data-dir=$dir/browser", '--dump-dom', dir.resolve('frame.html').toUri()])
        def (scrolled, plots, narrowest, injected) = dom.find(/measured [\d ]+/).tokenize().tail()*.toInteger()

        then:
        scrolled <= width
        plots == html.count('<figure>')
        narrowest >= 300
        injected == 0

        where:
        width << [360, 1280]
    }

    def 'with no font and no display, plots and the report are written, and poppler reads the PDF'() {
        given:
        def script = Wmcd.write(dir, '''
            simulation { particles count: 1; stage('s', time: 10) { measure msd, every: 1 } }
            analysis { plot it.curve('msd'), x: 'lag', y: 'msd', file: 'msd', title: 'λ ⟨x⟩ 漢' }''')
        def noFonts = Wmcd.write(dir, '<fontconfig></fontconfig>', 'fonts.conf')

        when:
        execute([Path.of(System.getProperty('java.home'), 'bin', 'java'), "-Duser.home=$dir", '-cp',
                 System.getProperty('java.class.path'), 'wmcd.dsl.cli.Main', 'run', script, '--out', "$dir/out"],
                [FONTCONFIG_FILE: noFonts.toString(), DISPLAY: ''])

        then:
        ['report.html', 'msd.svg', 'msd.png'].every { dir.resolve("out/$it").toFile().length() > 1000 }
        execute(['pdffonts', "$dir/out/msd.pdf"]) =~ /LiberationSans.* yes +yes +yes/
        execute(['pdftotext', "$dir/out/msd.pdf", '-']).contains('lag (τ)')
    }

    private String execute(List command, Map<String, String> environment = [:]) {
        def (out, err) = ['out.txt', 'err.txt'].collect { dir.resolve(it).toFile() }
        def builder = new ProcessBuilder(command*.toString()).redirectOutput(out).redirectError(err)
        builder.environment().putAll(environment)
        def process = builder.start()
        try {
            int status = Processes.finish(process)
            assert status == 0, err.text
        } finally {
            process.destroy()
        }
        out.getText('UTF-8')
    }
}
