package wmcd.dsl.plot

import groovy.transform.CompileStatic

/** Text and numbers for SVG and HTML. */
@CompileStatic
final class Xml {
    private Xml() { }

    /** Text that stays text, between tags or in an attribute. */
    static String escape(String text) {
        text.replace('&', '&amp;').replace('<', '&lt;').replace('>', '&gt;').replace('"', '&quot;')
                .replaceAll(/[\p{Cc}\p{Cs}\x{FFFE}\x{FFFF}&&[^\n\t]]/, ' ')
    }

    /** To two decimals, in any locale. */
    static String number(double value) {
        long hundredths = Math.round(value * 100)
        hundredths % 100 == 0 ? Long.toString(Math.floorDiv(hundredths, 100)) : Double.toString(hundredths / 100d)
    }
}
