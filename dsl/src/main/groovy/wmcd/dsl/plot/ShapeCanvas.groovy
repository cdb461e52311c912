package wmcd.dsl.plot

import groovy.transform.CompileStatic
import groovy.transform.PackageScope

import java.awt.Shape
import java.awt.geom.AffineTransform
import java.awt.geom.Ellipse2D
import java.awt.geom.Path2D

/** A canvas that sets its own text, and draws everything as shapes. */
@CompileStatic
@PackageScope
abstract class ShapeCanvas implements Canvas {
    protected final Typeface typeface = new Typeface()

    static Path2D pathOf(List<double[]> lines, boolean closed) {
        Path2D path = new Path2D.Double()
        for (double[] line : lines) {
            path.moveTo(line[0], line[1])
            for (int i = 2; i < line.length; i += 2) {
                path.lineTo(line[i], line[i + 1])
            }
            if (closed) {
                path.closePath()
            }
        }
        return path
    }

    @Override
    void fill(List<double[]> polygons, int colour, double opacity) {
        if (!polygons.isEmpty()) {
            fillShape(pathOf(polygons, true), colour, opacity)
        }
    }

    @Override
    void discs(List<double[]> centres, double radius, int colour) {
        for (double[] centre : centres) {
            fillShape(new Ellipse2D.Double(centre[0] - radius, centre[1] - radius, 2 * radius, 2 * radius), colour, 1d)
        }
    }

    @Override
    void text(String line, double x, double y, double size, double anchor, boolean upwards) {
        List<Label> pieces = Label.parse(line)
        double width = 0
        for (Label piece : pieces) {
            width += piece.shift
            for (int letter : piece.text.codePoints().toArray()) {
                width += piece.scale * typeface.advance(letter)
            }
        }
        double pen = -anchor * width
        for (Label piece : pieces) {
            pen += piece.shift
            for (int letter : piece.text.codePoints().toArray()) {
                AffineTransform place = AffineTransform.getTranslateInstance(x, y)
                place.quadrantRotate(upwards ? -1 : 0)
                place.translate(pen * size, -piece.rise * size)
                place.scale(piece.scale * size, piece.scale * size)
                glyph(letter, place)
                pen += piece.scale * typeface.advance(letter)
            }
        }
    }

    protected void glyph(int letter, AffineTransform place) {
        fillShape(place.createTransformedShape(typeface.outline(letter)), Palette.INK, 1d)
    }

    protected abstract void fillShape(Shape shape, int colour, double opacity)
}
