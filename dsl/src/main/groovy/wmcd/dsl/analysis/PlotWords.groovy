package wmcd.dsl.analysis

import groovy.transform.CompileStatic
import groovy.transform.PackageScope

/** The words in the block of a `plot`, each of which adds a layer. */
@CompileStatic
final class PlotWords {
    private final Layers wmcdLayers

    @PackageScope
    PlotWords(Layers layers) {
        wmcdLayers = layers
    }

    void points(Map<?, ?> keys = [:], Table data = null) {
        wmcdLayers.addData(new Options('points', keys, Layers.DATA_KEYS), data, 'points')
    }

    void line(Map<?, ?> keys = [:], Table data = null) {
        wmcdLayers.addData(new Options('line', keys, Layers.DATA_KEYS), data, 'line')
    }

    void formula(Map<?, ?> keys = [:], Closure<?> function) {
        wmcdLayers.addFormula(new Options('formula', keys, Layers.OVERLAY_KEYS), '', function)
    }

    void fit(Map<?, ?> keys = [:], Fit fit) {
        wmcdLayers.addFit(new Options('fit', keys, Layers.OVERLAY_KEYS), fit)
    }
}
