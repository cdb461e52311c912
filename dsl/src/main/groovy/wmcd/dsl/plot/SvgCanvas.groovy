package wmcd.dsl.plot

import static wmcd.dsl.plot.Xml.number

import groovy.transform.CompileStatic
import groovy.transform.PackageScope

/** SVG with real text, and with no ids, so that many can share a page. */
@CompileStatic
@PackageScope
final class SvgCanvas implements Canvas {
    private final StringBuilder out = new StringBuilder()

    SvgCanvas(double width, double height, String description) {
        out.append('<svg xmlns="http://www.w3.org/2000/svg" role="img" width="').append(number(width))
                .append('pt" height="').append(number(height)).append('pt" viewBox="0 0 ').append(number(width))
                .append(' ').append(number(height))
                .append('" font-family="Helvetica, Arial, \'Liberation Sans\', sans-serif">\n<title>')
                .append(Xml.escape(description)).append('</title>\n<rect width="100%" height="100%" fill="#fff"/>\n')
    }

    String finish() {
        out.append('</svg>\n').toString()
    }

    @Override
    void stroke(List<double[]> lines, int colour, double width, double[] dash) {
        if (lines.isEmpty()) {
            return
        }
        path(lines, '')
        out.append('" fill="none" stroke-linejoin="round" stroke="').append(Palette.hex(colour))
                .append('" stroke-width="').append(number(width))
        for (int i = 0; i < dash.length; i++) {
            out.append(i == 0 ? '" stroke-dasharray="' : ' ').append(number(dash[i]))
        }
        out.append('"/>\n')
    }

    @Override
    void fill(List<double[]> polygons, int colour, double opacity) {
        if (!polygons.isEmpty()) {
            path(polygons, 'z')
            out.append('" fill="').append(Palette.hex(colour))
                    .append(opacity < 1 ? '" fill-opacity="' + number(opacity) : '').append('"/>\n')
        }
    }

    @Override
    void discs(List<double[]> centres, double radius, int colour) {
        if (centres.isEmpty()) {
            return
        }
        out.append('<g fill="').append(Palette.hex(colour)).append('">')
        for (double[] centre : centres) {
            out.append('<circle cx="').append(number(centre[0])).append('" cy="').append(number(centre[1]))
                    .append('" r="').append(number(radius)).append('"/>')
        }
        out.append('</g>\n')
    }

    @Override
    void text(String line, double x, double y, double size, double anchor, boolean upwards) {
        out.append('<text transform="translate(').append(number(x)).append(' ').append(number(y))
                .append(upwards ? ') rotate(-90)' : ')').append('" font-size="').append(number(size))
                .append(anchor == 0d ? '">' : anchor == 1d ? '" text-anchor="end">' : '" text-anchor="middle">')
        double rise = 0
        for (Label piece : Label.parse(line)) {
            if (piece.rise == 0d && rise == 0d) {
                out.append(Xml.escape(piece.text))
            } else {
                out.append('<tspan dx="').append(number(piece.shift * size)).append('" dy="')
                        .append(number((rise - piece.rise) * size)).append('" font-size="')
                        .append(number(piece.scale * size)).append('">').append(Xml.escape(piece.text))
                        .append('</tspan>')
            }
            rise = piece.rise
        }
        out.append('</text>\n')
    }

    @Override
    void clip(double left, double top, double width, double height) {
        out.append('<svg x="').append(number(left)).append('" y="').append(number(top)).append('" width="')
                .append(number(width)).append('" height="').append(number(height)).append('" viewBox="')
                .append(String.join(' ', number(left), number(top), number(width), number(height))).append('">\n')
    }

    @Override
    void unclip() {
        out.append('</svg>\n')
    }

    private void path(List<double[]> lines, String end) {
        out.append('<path d="')
        for (double[] line : lines) {
            for (int i = 0; i < line.length; i++) {
                out.append(i == 0 ? 'M' : ' ').append(number(line[i]))
            }
            out.append(end)
        }
    }
}
