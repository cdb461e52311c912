// Shear thinning: the viscosity and first normal stress of a dilute chain against the rate of shear.
// Quick try: --set strain=1
params beads: 5, rate: 0.01, strain: 2000

sweep rate: [0.01, 0.02, 0.04, 0.08, 0.16, 0.32]

simulation {
    chains count: 1, beads: params.beads
    bonds fene(k: 3.6, r0: 3)                    // each spring is a piece of chain, which can stretch threefold
    hydrodynamics A0: params.rate > 0.1 ? 0.3 : 0.5      // a faster flow needs smaller moves
    flow shear(rate: params.rate)

    stage('startUp', time: 300)                  // not `equilibrate`, in which the solvent is at rest
    stage('steady', time: params.strain * (10 + 1 / params.rate)) {
        measure viscosity, normalStress, every: 2
    }
}

analysis { results ->
    def steady = results.derive('psi1', unit: 'ε τ²/molecule') { it.normalStress_1 / it.rate**2 }
    println steady.select('rate', 'viscosity', 'psi1')
    plot steady, x: 'rate', y: 'viscosity', log: 'xy', style: 'both', file: 'viscosity',
            xLabel: 'shear rate (1/τ)', yLabel: 'viscosity of a chain (ε τ)'
    plot steady, x: 'rate', y: 'psi1', log: 'xy', style: 'both', file: 'normal-stress',
            xLabel: 'shear rate (1/τ)', yLabel: 'Ψ_{1} of a chain (ε τ^{2})'
}
