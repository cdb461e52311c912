package wmcd.dsl.report

import static wmcd.dsl.plot.Xml.escape

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import wmcd.dsl.plot.Xml

/** A piece of a page. Everything but a figure's SVG goes in as text, and is escaped here. */
@CompileStatic
@PackageScope
final class Html {
    /** A cell that shows a share of a whole as a bar. */
    static final class Share {
        final double value

        Share(double part, double whole) {
            value = whole > 0 ? Math.max(0d, Math.min(1d, part / whole)) : 0d
        }
    }

    private final StringBuilder out = new StringBuilder()

    boolean isEmpty() {
        out.length() == 0
    }

    Html add(Html part) {
        out.append(part.@out)
        return this
    }

    Html element(String tag, Object text, String style = '') {
        out.append('<').append(tag).append(style ? ' class="' + style + '">' : '>').append(escape(text.toString()))
                .append('</').append(tag).append('>\n')
        return this
    }

    Html note(Object text) {
        element('p', text, 'note')
    }

    /** A part that is folded until it is opened. */
    Html details(Object summary, Html part) {
        out.append('<details>')
        element('summary', summary).add(part)
        out.append('</details>\n')
        return this
    }

    Html table(List<String> headings, List<? extends List<?>> rows) {
        out.append('<div class="scroll" tabindex="0"><table>\n<tr>')
        for (String heading : headings) {
            out.append('<th>').append(escape(heading)).append('</th>')
        }
        out.append('</tr>\n')
        for (List<?> row : rows) {
            out.append('<tr>')
            for (Object cell : row) {
                out.append('<td>').append(cell instanceof Share ? bar((Share) cell) : escape(cell.toString()))
                        .append('</td>')
            }
            out.append('</tr>\n')
        }
        out.append('</table></div>\n')
        return this
    }

    /** Each is a figure's SVG and its caption, which may be empty. */
    Html figures(List<List<String>> figures, boolean large = false) {
        if (figures) {
            out.append(large ? '<div class="figures large">\n' : '<div class="figures">\n')
            for (List<String> figure : figures) {
                out.append('<figure>').append(figure[0])
                if (figure[1]) {
                    element('figcaption', figure[1])
                }
                out.append('</figure>\n')
            }
            out.append('</div>\n')
        }
        return this
    }

    /** A whole page of the sections that are not empty. Its policy lets nothing load and nothing run. */
    static String page(String title, String subtitle, Map<String, Html> sections) {
        StringBuilder links = new StringBuilder()
        StringBuilder body = new StringBuilder()
        for (Map.Entry<String, Html> section : sections.entrySet()) {
            if (!section.value.empty) {
                String id = section.key.toLowerCase(Locale.ROOT).replace(' ', '-')
                links.append('<a href="#').append(id).append('">').append(section.key).append('</a>\n')
                body.append('<section id="').append(id).append('">\n<h2>').append(section.key).append('</h2>\n')
                        .append(section.value.@out).append('</section>\n')
            }
        }
        return '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n' +
                '<meta name="viewport" content="width=device-width, initial-scale=1">\n' +
                '<meta http-equiv="Content-Security-Policy" content="default-src \'none\'; ' +
                'style-src \'unsafe-inline\'">\n<title>' + escape(title) + '</title>\n<style>\n' + style() +
                '</style>\n</head>\n<body>\n<header>\n<h1>' + escape(title) + '</h1>\n<p class="note">' +
                escape(subtitle) + '</p>\n<nav>\n' + links + '</nav>\n</header>\n<main>\n' + body +
                '</main>\n</body>\n</html>\n'
    }

    private static String style() {
        try (InputStream css = Html.getResourceAsStream('report.css')) {
            return new String(css.readAllBytes(), 'UTF-8')
        }
    }

    private static String bar(Share share) {
        String percent = Xml.number(Math.round(1000 * share.value) / 10d) + '%'
        '<span class="bar"><span style="width:' + percent + '"></span></span>' + percent
    }
}
