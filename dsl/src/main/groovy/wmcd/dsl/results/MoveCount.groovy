package wmcd.dsl.results

import groovy.transform.CompileStatic
import groovy.transform.PackageScope

/** What one family of moves did in a stage. */
@CompileStatic
final class MoveCount {
    String name
    /** Attempts per τ. */
    double rate
    /** How much calibration raised the rate. */
    double factor = 1
    long attempts
    long accepted
    long beadsMoved

    /** The counts of each family, added up. */
    static List<MoveCount> sum(Collection<MoveCount> counts) {
        Map<String, MoveCount> totals = new LinkedHashMap<>()
        for (MoveCount count : counts) {
            MoveCount total = totals.computeIfAbsent(count.name) { String family -> new MoveCount(name: family) }
            total.attempts += count.attempts
            total.accepted += count.accepted
            total.beadsMoved += count.beadsMoved
        }
        return new ArrayList<>(totals.values())
    }

    @PackageScope
    static MoveCount from(Fields stored) {
        new MoveCount(name: stored.text('name'), rate: stored.number('rate'), factor: stored.number('factor'),
                attempts: stored.whole('attempts'), accepted: stored.whole('accepted'),
                beadsMoved: stored.whole('beadsMoved'))
    }

    @PackageScope
    Map<String, ?> toMap() {
        [name: name, rate: rate, factor: factor, attempts: attempts, accepted: accepted, beadsMoved: beadsMoved]
    }
}
