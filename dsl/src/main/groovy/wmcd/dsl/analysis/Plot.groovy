package wmcd.dsl.analysis

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import wmcd.dsl.plot.Axis
import wmcd.dsl.plot.Figure
import wmcd.system.InputException

/** One use of the word `plot`: the figure as a whole, and its files. */
@CompileStatic
@PackageScope
final class Plot {
    private static final List<String> KEYS = Layers.DATA_KEYS + ['style', 'formula', 'log', 'title', 'xLabel',
            'yLabel', 'xRange', 'yRange', 'legend', 'size', 'file']
    private static final double POINTS_PER_CM = 72 / 2.54d

    private final Options options
    private final Table data
    private final Figure figure = new Figure()

    Plot(Map<?, ?> keys, Table data) {
        options = new Options('plot', keys, KEYS)
        this.data = data
    }

    void draw(Closure<?> block, Outputs outputs) {
        String log = options.choice('log', ['x', 'y', 'xy', ''], '')
        setUp(figure.x, 'x', log)
        setUp(figure.y, 'y', log)
        figure.title = options.text('title', '')
        figure.legend = options.choice('legend', Figure.LEGENDS, 'auto')
        if (options.has('size')) {
            resize()
        }
        Layers layers = new Layers(figure, data, options)
        if (options.has('y') || block == null && !options.has('formula')) {
            layers.addData(options, data, options.choice('style', ['points', 'line', 'both'], 'points'))
        }
        layers.addFormulas(options)
        if (block != null) {
            Closure<?> own = (Closure<?>) block.clone()
            own.delegate = new PlotWords(layers)
            own.resolveStrategy = Closure.DELEGATE_FIRST
            own.call()
        }
        if (!figure.traces && !figure.formulas) {
            throw new InputException('This plot is empty: put `points`, `line`, `fit` or `formula` in its block')
        }
        figure.x.label = options.text('xLabel', figure.x.label)
        figure.y.label = options.text('yLabel', figure.y.label)
        outputs.writePlot(options.texts('file'), layers.name(), figure)
    }

    private void setUp(Axis axis, String name, String log) {
        String what = 'a low end and a higher one, as in [0, 10] or [0, null]'
        double[] ends = options.pair(name + 'Range', what)
        axis.log = log.contains(name)
        axis.low = ends[0]
        axis.high = ends[1]
        if (Double.isFinite(ends[0] + ends[1]) && ends[0] >= ends[1]) {
            throw options.mustBe(name + 'Range', what)
        }
        if (ends.any { double end -> !Double.isNaN(end) && !axis.canShow(end) }) {
            throw options.mustBe(name + 'Range', 'positive on a logarithmic axis')
        }
    }

    private void resize() {
        String what = 'a width and a height from 5 to 50 cm, as in [8.6, 6.5]'
        double[] size = options.pair('size', what)
        if (!size.every { double side -> Double.isFinite(side) && side >= 5 && side <= 50 }) {
            throw options.mustBe('size', what)
        }
        figure.width = size[0] * POINTS_PER_CM
        figure.height = size[1] * POINTS_PER_CM
    }
}
