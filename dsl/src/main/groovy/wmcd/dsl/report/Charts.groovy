package wmcd.dsl.report

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import wmcd.dsl.plot.Figure
import wmcd.dsl.plot.Trace

/** The plots of one section, which choose their own axes. */
@CompileStatic
@PackageScope
final class Charts {
    private static final int MOST_FIGURES = 60

    private final Map<Object, Figure> figures = [:]

    static String title(String name, String unit) {
        unit ? name + ' (' + unit + ')' : name
    }

    boolean isEmpty() {
        figures.isEmpty()
    }

    /** The figure with this key, which is made when it is first asked for. */
    Figure figure(Object key, String xLabel, String yLabel) {
        if (!figures.containsKey(key)) {
            Figure figure = new Figure(height: 250d)
            figure.x.label = xLabel
            figure.y.label = yLabel
            figures.put(key, figure)
        }
        figures.get(key)
    }

    /** @param logs whether axes may be logarithmic, where the values call for it */
    Html html(boolean logs) {
        List<List<String>> drawn = []
        for (Figure figure : figures.values().toList().take(MOST_FIGURES)) {
            figure.x.log = logs && !figure.x.categories && isGeometric(figure.traces)
            figure.y.log = logs && ratio(figure.traces, false) > (figure.x.log ? 4d : 300d)
            drawn.add([figure.svg(), ''])
        }
        Html html = new Html().figures(drawn)
        return figures.size() > MOST_FIGURES ? html.note(figures.size() - MOST_FIGURES + ' more plots are left out.')
                : html
    }

    /** Whether x spans a good ratio, and is spread more evenly in its logarithm. */
    private static boolean isGeometric(List<Trace> traces) {
        if (ratio(traces, true) < 4) {
            return false
        }
        double[] x = traces[0].x
        for (Trace trace : traces) {
            x = trace.x.length > x.length ? trace.x : x
        }
        x = Arrays.stream(x).distinct().sorted().toArray()
        double middle = (x[(x.length - 1) >> 1] + x[x.length >> 1]) / 2
        return middle < ((x[0] + x[x.length - 1]) / 2 + Math.sqrt(x[0] * x[x.length - 1])) / 2
    }

    /** The largest value over the least; 0 unless all are positive. */
    private static double ratio(List<Trace> traces, boolean across) {
        double least = Double.POSITIVE_INFINITY
        double most = 0
        for (Trace trace : traces) {
            for (double value : across ? trace.x : trace.y) {
                least = Math.min(least, value)
                most = Math.max(most, value)
            }
        }
        return least > 0 ? most / least : 0d
    }
}
