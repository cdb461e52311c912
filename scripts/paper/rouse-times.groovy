// The relaxation times of free-draining Hookean chains, over Rouse's exact ones.
// Quick try: --set count=10 --set time=300 --set beads=3
include 'shared.groovy'

params count: 40, beads: 8, k: 12, time: 25_000

simulation {
    chains count: params.count, beads: params.beads
    bonds harmonic(k: params.k, r0: 0)
    freeDraining A0: 0.5
    sampler barker
    equilibrate time: params.time / 50
    stage('sample', time: params.time) {
        measure rouse(modes: params.beads - 1), every: 1
    }
}

analysis { results ->
    def row = results.row()
    def exact = { p -> 1.2 / theory().D0 / (4 * row.k * Math.sin(p * Math.PI / (2 * row.beads))**2) }
    def modes = table((1..<row.beads).collect { p ->
        [p: p, tau: row["rouse_time$p"], tau_error: row["rouse_time${p}_error"]]
    })
    plot modes, label: 'measured', x: 'p', y: 'tau', log: 'xy', formula: ['Rouse': exact], yLabel: 'τ_{p} (τ)',
            file: 'times'
    modes.each { expect "mode $it.p", it.tau, it.tau_error, exact(it.p) }
}
