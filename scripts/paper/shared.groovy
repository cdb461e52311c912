// What the scripts in this folder share: the paper's systems, and comparisons with what is expected.
import org.hipparchus.special.Erf

def goodSolvent() {
    bonds fene()
    pairs wca()
}

def semiDilute(beads) {
    chains count: beads / 10, beads: 10
    box density: 0.625
    goodSolvent()
}

// Chains too far apart to feel each other: one run of them is as good as many runs of one.
def isolatedChains(Map keys) {
    chains keys
    box side: 100_000
}

// A stage of metropolis moves at each A0, all with as many moves, that measures how stiff the system is to shear.
def stagesOverA0(time) {
    sampler metropolis
    equilibrate time: time / 2
    for (A0 in [0.25, 0.5, 1]) {
        stage("A${Math.round(100 * A0)}", time: time * (A0 / 0.5)**2) {
            hydrodynamics A0: A0
            measure observable('stiffness') { state ->
                state.virial()[1, 2, 5].sum { it**2 } / (3 * state.beadCount * state.temperature**2)
            }, every: 0.25
        }
    }
}

// A wide move shears the beads by 0.4 A0²/N in the mean square. So ΔU/kT is Gaussian, with a variance of 0.4 A0² times
// the stiffness and a mean of half that, and Metropolis accepts this share.
def plateau(stages, A0) {
    def stiffness = stages.mean('stiffness')
    def (share, lower) = [0, stiffness.value_error].collect {
        Erf.erfc(Math.sqrt(0.4 * A0**2 * (stiffness.value + it) / 8))
    }
    [share, share - lower]
}

// The acceptance over some rows of an acceptance curve, and its error.
def pooled(rows) {
    def share = rows.sum { it.accepted } / rows.sum { it.attempts }
    [share, Math.sqrt(share * (1 - share) / rows.sum { it.attempts })]
}

// Four standard errors, plus any slack for what the expectation leaves out.
def tolerance(Map keys, error) {
    4 * error + (keys.slack ?: 0)
}

def expect(Map keys = [:], String what, value, error, expected) {
    def verdict = Math.abs(value - expected) <= tolerance(keys, error) ? 'ok' : 'MISMATCH'
    def numbers = String.format(Locale.ROOT, '%.4g ± %.2g, expected %.4g', *[value, error, expected]*.toDouble())
    println "${verdict.padRight(8)}  $what: $numbers${keys.slack ? " within $keys.slack" : ''}"
}

// The same for the row of a table that is furthest from a formula.
def expectAll(Map keys = [:], String what, rows, String column, Closure expected) {
    def worst = rows.max { row -> Math.abs(row[column] - expected(row)) / tolerance(keys, row[column + '_error']) }
    expect keys, "$what, worst of ${rows.size()}", worst[column], worst[column + '_error'], expected(worst)
}
