// The pair mobility along and across, for a finite and an infinite λmax, over theory and Rotne-Prager.
// Quick try: --set time=2 --set side=4 --replicas 1
include 'shared.groovy'

params side: 6, time: 150                            // a cloud of side³ beads, which spreads as it diffuses
sweep lambdaMax: [3, 'infinite'], replicas: 12

def fluid(lambdaMax) {
    lambdaMax == 'infinite' ? [:] : [lambdaMax: lambdaMax, fourier: false]
}

simulation {
    particles at: ([0..<params.side] * 3).combinations()
    hydrodynamics fluid(params.lambdaMax)
    stage('sample', time: params.time) {
        measure mobility(max: 6, bins: 24), every: 0.1
    }
}

analysis { results ->
    for (part in ['along', 'across']) {
        plot(file: part, xLabel: 'r (length)', yLabel: "mobility $part, over a lone bead's", xRange: [0, 6]) {
            results.eachWithIndex { row, k ->
                def curve = row.curve('mobility')
                def exact = theory(fluid(row.lambdaMax))
                points curve, x: 'distance', y: part, label: "λ_{max} = $row.lambdaMax", color: k + 1
                formula(from: 0, to: 6, color: k + 1) { exact.mobility(it)."$part"() }
                expectAll("$part, λmax = $row.lambdaMax", curve, part, slack: 0.003) {
                    exact.mobility(it.distance)."$part"()
                }
            }
            formula(label: 'Rotne-Prager', from: 0, to: 6, dash: 'dashed') { theory().rotnePrager(it)."$part"() }
        }
    }
}
