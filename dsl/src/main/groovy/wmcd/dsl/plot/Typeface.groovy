package wmcd.dsl.plot

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import org.apache.fontbox.ttf.GlyphData
import org.apache.fontbox.ttf.TTFParser
import org.apache.fontbox.ttf.TrueTypeFont
import org.apache.pdfbox.io.RandomAccessReadBuffer

import java.awt.BasicStroke
import java.awt.Font
import java.awt.Shape
import java.awt.font.FontRenderContext
import java.awt.font.GlyphVector
import java.awt.geom.AffineTransform
import java.awt.geom.Path2D
import java.awt.geom.Rectangle2D

/** Liberation Sans, which PDFBox carries, so that a plot needs no installed font. Sizes are in ems, with y down. */
@CompileStatic
@PackageScope
final class Typeface {
    private static final String FILE = '/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf'
    /** Signs of the field that the font lacks, as strokes. */
    private static final Map<String, double[][]> SIGNS = [
        '⟨': [[0.3d, -0.76d, 0.1d, -0.28d, 0.3d, 0.2d]] as double[][],
        '⟩': [[0.08d, -0.76d, 0.28d, -0.28d, 0.08d, 0.2d]] as double[][],
        '∥': [[0.14d, -0.72d, 0.14d, 0.1d], [0.34d, -0.72d, 0.34d, 0.1d]] as double[][],
        '⊥': [[0.36d, -0.68d, 0.36d, -0.03d], [0.06d, -0.03d, 0.66d, -0.03d]] as double[][],
    ]

    final TrueTypeFont font

    Typeface() {
        try (InputStream bytes = TTFParser.getResourceAsStream(FILE)) {
            font = new TTFParser().parse(new RandomAccessReadBuffer(bytes.readAllBytes()))
        }
    }

    boolean has(int letter) {
        glyphOf(letter) != 0
    }

    double advance(int letter) {
        has(letter) ? font.getAdvanceWidth(glyphOf(letter)) / (double) font.unitsPerEm
                : Math.max(0.33d, outline(letter).bounds2D.maxX) + 0.05d
    }

    Shape outline(int letter) {
        if (has(letter)) {
            GlyphData glyph = font.glyph.getGlyph(glyphOf(letter))
            double em = 1d / font.unitsPerEm
            return glyph == null ? new Path2D.Double()
                    : AffineTransform.getScaleInstance(em, -em).createTransformedShape(glyph.path)
        }
        double[][] strokes = SIGNS.get(Character.toString(letter))
        return strokes == null ? installed(letter) : stroked(ShapeCanvas.pathOf(Arrays.asList(strokes), false))
    }

    private int glyphOf(int letter) {
        font.unicodeCmapLookup.getGlyphId(letter)
    }

    /** From the system's fonts; or an empty box, where Java fails for want of any. */
    private static Shape installed(int letter) {
        try {
            GlyphVector glyphs = new Font(Font.SANS_SERIF, Font.PLAIN, 100)
                    .createGlyphVector(new FontRenderContext(null, true, true), Character.toString(letter))
            return AffineTransform.getScaleInstance(0.01d, 0.01d).createTransformedShape(glyphs.outline)
        } catch (RuntimeException | InternalError | LinkageError ignored) {
            return stroked(new Rectangle2D.Double(0.1d, -0.68d, 0.45d, 0.66d))
        }
    }

    private static Shape stroked(Shape lines) {
        new BasicStroke(0.06f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER).createStrokedShape(lines)
    }
}
