package wmcd.dsl.plot

import groovy.transform.CompileStatic

/** One set of values in a figure. A line is broken at a value that its axis cannot show. */
@CompileStatic
final class Trace {
    /** Empty to stay out of the legend. */
    String label = ''
    double[] x
    double[] y
    /** Bars on points, or a band around a line; null for none. */
    double[] yErrors
    double[] xErrors
    boolean points = true
    boolean line
    /** Its place in the cycle of colours and markers; negative for black. */
    int colour
    /** Its place in the cycle of markers. */
    int marker
    /** Its place in the cycle of dashes, in which 0 is solid. */
    int dash
}
