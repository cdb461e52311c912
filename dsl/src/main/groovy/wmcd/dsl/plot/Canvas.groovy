package wmcd.dsl.plot

import groovy.transform.CompileStatic
import groovy.transform.PackageScope

/** A page in one format, measured in points from its top left. Colours are 0xRRGGBB. */
@CompileStatic
@PackageScope
interface Canvas {
    /** Draws lines, each given as x, y, x, y and so on. An empty dash is solid. */
    void stroke(List<double[]> lines, int colour, double width, double[] dash)

    void fill(List<double[]> polygons, int colour, double opacity)

    /** Draws discs, each given as the x and y of its centre. */
    void discs(List<double[]> centres, double radius, int colour)

    /**
     * Writes a line of {@link Label} text on a baseline through (x, y).
     *
     * @param anchor the share of the text that comes before that point: 0, 0.5 or 1
     * @param upwards whether it reads from the bottom up
     */
    void text(String line, double x, double y, double size, double anchor, boolean upwards)

    /** Draws only within a rectangle, until {@link #unclip}. */
    void clip(double left, double top, double width, double height)

    void unclip()
}
