package wmcd.dsl.plot

import groovy.transform.CompileStatic
import groovy.transform.PackageScope

import java.util.regex.Matcher
import java.util.regex.Pattern

/** A piece of a line of text, in which _{…} is a subscript and ^{…} a superscript. */
@CompileStatic
@PackageScope
final class Label {
    private static final Pattern SCRIPT = ~/([_^])\{([^{}]*)}/
    private static final Pattern UNPRINTABLE = ~/[\p{Cc}\p{Cs}\x{FFFE}\x{FFFF}]/
    private static final double SMALL = 0.72d

    final String text
    /** Its size and how far it is raised, in units of the line's size. */
    final double scale
    final double rise

    private Label(String text, double scale, double rise) {
        this.text = text
        this.scale = scale
        this.rise = rise
    }

    static List<Label> parse(String line) {
        String text = UNPRINTABLE.matcher(line).replaceAll(' ')
        List<Label> pieces = []
        Matcher script = SCRIPT.matcher(text)
        int done = 0
        while (script.find()) {
            pieces.add(new Label(text.substring(done, script.start()), 1d, 0d))
            pieces.add(new Label(script.group(2).replace('-', '−'), SMALL, script.group(1) == '^' ? 0.38d : -0.2d))
            done = script.end()
        }
        pieces.add(new Label(text.substring(done), 1d, 0d))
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
            for (int i = 0; i < piece.text.length(); i++) {
                width += piece.scale * advance(piece.text.codePointAt(i))
            }
        }
        return width * size
    }

    /** The size at which a line fits a width, if that is less than the usual one. */
    static double sizeToFit(String line, double usual, double room) {
        Math.min(usual, room / Math.max(width(line, 1d), 1e-9d))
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
