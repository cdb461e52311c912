package wmcd.dsl.plot

import groovy.transform.CompileStatic
import groovy.transform.PackageScope

import javax.imageio.ImageIO
import javax.imageio.stream.MemoryCacheImageOutputStream
import java.awt.BasicStroke
import java.awt.Color
import java.awt.Graphics2D
import java.awt.RenderingHints
import java.awt.Shape
import java.awt.geom.Rectangle2D
import java.awt.image.BufferedImage

/** A picture at 300 dots per inch. */
@CompileStatic
@PackageScope
final class PngCanvas extends ShapeCanvas {
    private static final double DOTS_PER_POINT = 300d / 72d

    private final Graphics2D graphics

    private PngCanvas(BufferedImage image) {
        graphics = image.createGraphics()
        graphics.color = Color.WHITE
        graphics.fillRect(0, 0, image.width, image.height)
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON)
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE)
        graphics.scale(DOTS_PER_POINT, DOTS_PER_POINT)
    }

    static byte[] render(Drawing drawing, double width) {
        // Otherwise Java calls on whatever display the environment names, which may be long gone.
        System.setProperty('java.awt.headless', 'true')
        BufferedImage image = new BufferedImage((int) Math.round(width * DOTS_PER_POINT),
                (int) Math.round(drawing.height * DOTS_PER_POINT), BufferedImage.TYPE_3BYTE_BGR)
        drawing.paint(new PngCanvas(image))
        ByteArrayOutputStream bytes = new ByteArrayOutputStream()
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, 'png', out)
        }
        return bytes.toByteArray()
    }

    @Override
    void stroke(List<double[]> lines, int colour, double width, double[] dash) {
        graphics.color = new Color(colour)
        graphics.stroke = new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1f,
                dash.length > 0 ? dash as float[] : (float[]) null, 0f)
        graphics.draw(pathOf(lines, false))
    }

    @Override
    void clip(double left, double top, double width, double height) {
        graphics.setClip(new Rectangle2D.Double(left, top, width, height))
    }

    @Override
    void unclip() {
        graphics.setClip((Shape) null)
    }

    @Override
    protected void fillShape(Shape shape, int colour, double opacity) {
        graphics.color = new Color(((int) (255 * opacity) << 24) | colour, true)
        graphics.fill(shape)
    }
}
