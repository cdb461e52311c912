package wmcd.dsl.plot

import groovy.transform.CompileStatic

/** Colours and dashes. The colours are Okabe and Ito's, which stay distinct to the colour-blind. */
@CompileStatic
final class Palette {
    public static final int INK = 0x000000

    private static final int[] COLOURS = [0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x555555]
    private static final double[][] DASHES = [[], [5d, 2.5d], [1.2d, 2d], [6d, 2d, 1.2d, 2d]]

    private Palette() { }

    static int colour(int index) {
        index < 0 ? INK : COLOURS[index % COLOURS.length]
    }

    static double[] dash(int index) {
        DASHES[index % DASHES.length]
    }

    static String hex(int colour) {
        '#' + Integer.toHexString(0x1000000 | colour).substring(1)
    }
}
