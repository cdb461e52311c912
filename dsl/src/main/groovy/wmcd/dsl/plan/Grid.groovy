package wmcd.dsl.plan

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import java.util.function.Predicate
import wmcd.dsl.script.Axis
import wmcd.dsl.script.Interpreter
import wmcd.dsl.script.Place
import wmcd.dsl.script.Sweep
import wmcd.system.InputException

/** Expands a sweep into its points. */
@CompileStatic
@PackageScope
class Grid {
    /** The last factor changes fastest. */
    static List<Map<String, Object>> points(Sweep sweep, Map<String, Object> base, Interpreter script) {
        requireWithinLimit(sweep)
        List<Map<String, Object>> points = [base]
        for (Axis axis : sweep.axes) {
            points = points.collectMany { Map<String, Object> point ->
                axis.rows.collect { Map<String, Object> row -> point + row }
            }
        }
        sweep.filters.each { Place place, List<Predicate<Map<String, Object>>> tests ->
            points = script.explaining(place) { points.findAll { point -> tests.every { it.test(point) } } }
            if (!points) {
                throw place.error('The sweep is empty: no point passes this filter. Loosen it')
            }
        }
        points
    }

    private static void requireWithinLimit(Sweep sweep) {
        BigInteger runs = BigInteger.valueOf(Math.max(1, sweep.replicas))
        sweep.axes.each { Axis axis -> runs *= axis.rows.size() }
        if (runs > Axis.LIMIT) {
            String problem = "The sweep has $runs runs, and the limit is $Axis.LIMIT: take fewer values or replicas, " +
                    'or divide it between folders with --out'
            throw sweep.axes ? sweep.axes.last().place.error(problem) : new InputException(problem)
        }
    }
}
