package wmcd.dsl.plot

import groovy.transform.CompileStatic
import groovy.transform.PackageScope

import java.util.regex.Matcher
import java.util.regex.Pattern

/** A piece of a line of text, in which _{…} is a subscript and ^{…} a superscript. */
@CompileStatic
@PackageScope
final class Label {
    private static final Pattern SCRIPTS = ~/([_^]\{[^{}]*})([_^]\{[^{}]*})?/
    private static final Pattern UNPRINTABLE = ~/[\p{Cc}\p{Cs}\x{FFFE}\x{FFFF}]/
    private static final double SMALL = 0.72d

    final String text
    /** Its size, how far it is raised, and how far to the right it is shifted, in units of the line's size. */
    final double scale
    final double rise
    final double shift

    private Label(String text, double rise, double shift) {
        this.text = text
        this.rise = rise
        this.shift = shift
        scale = rise == 0d ? 1d : SMALL
    }

    static List<Label> parse(String line) {
        String text = UNPRINTABLE.matcher(line).replaceAll(' ')
        List<Label> pieces = []
        Matcher scripts = SCRIPTS.matcher(text)
        int done = 0
        double overhang = 0
        while (scripts.find()) {
            pieces.add(new Label(text.substring(done, scripts.start()), 0d, overhang))
            Label first = script(scripts.group(1), 0d)
            pieces.add(first)
            overhang = 0
            if (scripts.group(2) != null) {
                // As in R_{g}^{2}, where one stands over the other.
                pieces.add(script(scripts.group(2), -first.ems()))
                overhang = Math.max(0d, first.ems() - pieces.last().ems())
            }
            done = scripts.end()
        }
        pieces.add(new Label(text.substring(done), 0d, overhang))
        pieces.removeIf { Label piece -> piece.text.isEmpty() }
        return pieces
    }

    static String plain(String line) {
        parse(line)*.text.join('')
    }

    /** Near enough for a layout in Helvetica and its likes, with no font at hand. */
    static double width(String line, double size) {
        double width = 0
        for (Label piece : parse(line)) {
            width += piece.shift + piece.ems()
        }
        return width * size
    }

    /** The size at which a line fits a width, if that is less than the usual one. */
    static double sizeToFit(String line, double usual, double room) {
        Math.min(usual, room / Math.max(width(line, 1d), 1e-9d))
    }

    private static Label script(String marked, double shift) {
        String text = marked.substring(2, marked.length() - 1).replace('-', '−')
        return new Label(text, marked.startsWith('^') ? 0.4d : -0.22d, shift)
    }

    double ems() {
        double ems = 0
        for (int i = 0; i < text.length(); i++) {
            ems += scale * advance(text.codePointAt(i))
        }
        return ems
    }

    private static double advance(int letter) {
        if (' .,:;!|\'/()[]-fijlrtI²³'.indexOf(letter) >= 0) {
            return 0.3d
        }
        if ('mwMW%@'.indexOf(letter) >= 0) {
            return 0.86d
        }
        return letter >= 0x2E80 ? 1d : Character.isUpperCase(letter) ? 0.7d : 0.56d
    }
}
