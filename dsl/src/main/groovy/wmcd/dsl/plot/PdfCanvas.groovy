package wmcd.dsl.plot

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import org.apache.pdfbox.pdmodel.PDDocument
import org.apache.pdfbox.pdmodel.PDPage
import org.apache.pdfbox.pdmodel.PDPageContentStream
import org.apache.pdfbox.pdmodel.common.PDRectangle
import org.apache.pdfbox.pdmodel.font.PDType0Font
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState
import org.apache.pdfbox.util.Matrix

import java.awt.Shape
import java.awt.geom.AffineTransform
import java.awt.geom.PathIterator

/** One page of vector graphics, with its font embedded as journals ask. */
@CompileStatic
@PackageScope
final class PdfCanvas extends ShapeCanvas {
    private final PDPageContentStream page
    private final PDType0Font font

    private PdfCanvas(PDDocument document, PDPageContentStream page) {
        this.page = page
        font = PDType0Font.load(document, typeface.font, true)
    }

    static byte[] render(Drawing drawing, double width, String description) {
        try (PDDocument document = new PDDocument()) {
            // The identifier would otherwise come from the clock.
            document.documentId = 0L
            document.documentInformation.title = description
            PDPage sheet = new PDPage(new PDRectangle((float) width, (float) drawing.height))
            document.addPage(sheet)
            try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
                page.transform(new Matrix(1f, 0f, 0f, -1f, 0f, (float) drawing.height))
                page.setLineJoinStyle(1)
                drawing.paint(new PdfCanvas(document, page))
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream()
            document.save(bytes)
            return bytes.toByteArray()
        }
    }

    @Override
    void stroke(List<double[]> lines, int colour, double width, double[] dash) {
        if (!lines.isEmpty()) {
            page.setStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0))
            page.setLineWidth((float) width)
            page.setLineDashPattern(dash as float[], 0f)
            trace(pathOf(lines, false))
            page.stroke()
        }
    }

    @Override
    void clip(double left, double top, double width, double height) {
        page.saveGraphicsState()
        page.addRect((float) left, (float) top, (float) width, (float) height)
        page.clip()
    }

    @Override
    void unclip() {
        page.restoreGraphicsState()
    }

    @Override
    protected void fillShape(Shape shape, int colour, double opacity) {
        page.saveGraphicsState()
        if (opacity < 1) {
            page.setGraphicsStateParameters(new PDExtendedGraphicsState(nonStrokingAlphaConstant: (float) opacity))
        }
        page.setNonStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0))
        trace(shape)
        page.fill()
        page.restoreGraphicsState()
    }

    @Override
    protected void glyph(int letter, AffineTransform place) {
        if (!typeface.has(letter)) {
            super.glyph(letter, place)
            return
        }
        place.scale(1d, -1d)
        page.beginText()
        page.setFont(font, 1f)
        page.setTextMatrix(new Matrix(place))
        page.showText(Character.toString(letter))
        page.endText()
    }

    private void trace(Shape shape) {
        float[] point = new float[6]
        for (PathIterator path = shape.getPathIterator(null, 0.01d); !path.done; path.next()) {
            int kind = path.currentSegment(point)
            if (kind == PathIterator.SEG_MOVETO) {
                page.moveTo(point[0], point[1])
            } else if (kind == PathIterator.SEG_LINETO) {
                page.lineTo(point[0], point[1])
            } else {
                page.closePath()
            }
        }
    }

    private static float part(int colour, int shift) {
        (float) (((colour >> shift) & 0xFF) / 255d)
    }
}
