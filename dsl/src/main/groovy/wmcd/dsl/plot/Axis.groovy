package wmcd.dsl.plot

import groovy.transform.CompileStatic

/** What is asked of an axis. An end that is NaN follows the data. */
@CompileStatic
final class Axis {
    String label = ''
    boolean log
    double low = Double.NaN
    double high = Double.NaN
    /** Where the values are words: the names of 0, 1, 2 and so on. */
    final List<String> categories = []

    /** Where a word stands. A new one is given the next place. */
    double placeOf(String word) {
        if (!categories.contains(word)) {
            categories.add(word)
        }
        categories.indexOf(word)
    }

    boolean canShow(double value) {
        Double.isFinite(value) && (!log || value > 0)
    }
}
