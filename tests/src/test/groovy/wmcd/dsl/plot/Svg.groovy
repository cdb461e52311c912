package wmcd.dsl.plot

import javax.xml.parsers.DocumentBuilderFactory
import org.w3c.dom.Element

/** A plot read back as a reader would: values are taken from where things lie against the labelled ticks. */
class Svg {
    final Element root

    Svg(String text) {
        root = DocumentBuilderFactory.newInstance().newDocumentBuilder()
                .parse(new ByteArrayInputStream(text.getBytes('UTF-8'))).documentElement
    }

    List<String> getTexts() {
        all(root, 'text')*.textContent
    }

    /** The labels along the bottom and the side, each with its place. */
    Map<String, Double> ticks(String axis) {
        double foot = inner.getAttribute('y').toDouble() + inner.getAttribute('height').toDouble()
        all(root, 'text').collectEntries { text ->
            def (x, y) = numbers(text, 'transform')
            boolean tick = axis == 'x' ? Math.abs(y - foot - 14) < 0.1 : text.getAttribute('text-anchor') == 'end'
            tick ? [(text.textContent): axis == 'x' ? x : y - 3.6] : [:]
        }
    }

    /** The values at the centres of round markers. */
    List<List<Double>> points(String log = '') {
        all(inner, 'circle').collect { valuesAt(numbers(it, 'cx')[0], numbers(it, 'cy')[0], log) }
    }

    /** The values at the vertices of each path within the frame. */
    List<List<List<Double>>> paths(String log = '') {
        all(inner, 'path').collect { numbers(it, 'd').collate(2).collect { x, y -> valuesAt(x, y, log) } }
    }

    private Element getInner() {
        all(root, 'svg')[0]
    }

    private List<Double> valuesAt(double x, double y, String log) {
        [x: x, y: y].collect { axis, place ->
            def ends = marks[axis].entrySet().toList()[0, -1]
            def (first, last) = ends.collect { it.key.replace('−', '-').toDouble() }
            double share = (place - ends[0].value) / (ends[1].value - ends[0].value)
            log.contains(axis) ? first * Math.pow(last / first, share) : first + (last - first) * share
        }
    }

    @Lazy private Map<String, Map<String, Double>> marks = [x: ticks('x'), y: ticks('y')]

    private static List<Double> numbers(Element element, String attribute) {
        element.getAttribute(attribute).findAll(/-?[\d.]+/)*.toDouble()
    }

    private static List<Element> all(Element parent, String tag) {
        def nodes = parent.getElementsByTagName(tag)
        (0..<nodes.length).collect { nodes.item(it) as Element }
    }
}
