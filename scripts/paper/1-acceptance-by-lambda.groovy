// Acceptance against the wavelet's radius, for one long chain and for the semi-dilute system.
// Quick try: --set beads=400 --set time=16
include 'shared.groovy'

params beads: 2048, time: 60
sweep system: ['chain', 'solution']

simulation {
    if (params.system == 'chain') {
        chains count: 1, beads: params.beads
        goodSolvent()
    } else {
        semiDilute(10 * Math.round(params.beads / 10))
    }
    stagesOverA0(params.time)
}

analysis { results ->
    results.groupBy('system').each { system, rows ->
        plot(file: "acceptance-$system", title: system, log: 'x', xLabel: 'λ (length)', yLabel: 'acceptance') {
            rows.stages().eachWithIndex { stage, k ->
                def curve = rows.curve('acceptanceByLambda', stage.stage).where { it.attempts >= 3 }
                def A0 = stage['chosen.A0']
                def (share, error) = plateau(rows.stages(), A0)
                points curve, x: 'lambda', y: 'acceptance', label: "A_{0} = $A0", color: k + 1
                formula(color: k + 1, dash: 'dashed') { share }
                def (wide, noise) = pooled(curve.where { it.lambda > stage['chosen.lambdaMax'] / 2 })
                expect "$system, A0 = $A0, widest octave", wide, Math.hypot(noise, error), share, slack: 0.03
            }
        }
    }
}
