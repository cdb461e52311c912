// The displacement of a chain's centre, and its diffusivity against its length, in good and θ solvent.
// Quick try: --sweep beads=4,6,8 --set count=2 --set time=10 --set calibrate=false
include 'shared.groovy'

params count: 32, time: 300, calibrate: true
sweep solvent: ['good', 'theta'], beads: [8, 16, 32, 64, 128]

simulation {
    isolatedChains count: params.count, beads: params.beads
    if (params.solvent == 'good') {
        goodSolvent()
    } else {
        bonds harmonic()
    }
    sampler barker(calibrate: params.calibrate)
    equilibrate time: params.time
    stage('sample', time: params.time) {
        measure diffusion(lag: 1), msd, kirkwood, every: 1
    }
}

analysis { results ->
    def good = results.where(solvent: 'good')
    def scaled = good.curve('msd').derive('scaled') { it.msd * it.beads**0.588 }
    def slope = 6 * good.derive('scaled') { it.kirkwood * it.beads**0.588 }.mean('scaled').value
    plot scaled, x: 'lag', y: 'scaled', log: 'xy', yLabel: 'N^{0.588} MSD (length²)',
            formula: ['Kirkwood': { slope * it }], file: 'displacement'
    plot x: 'beads', y: 'diffusion', group: 'solvent', log: 'xy', fit: 'powerLaw', xLabel: 'N', yLabel: 'D (length²/τ)',
            file: 'diffusivity'

    [good: 0.588, theta: 0.5].each { solvent, exponent ->
        def law = results.where(solvent: solvent).powerLaw('beads', 'diffusion')
        expect "exponent, $solvent solvent", -law.exponent, law.exponent_error, exponent, slack: 0.02
    }
    expectAll('D over Kirkwood', results.derive('ratio') { it.diffusion / it.kirkwood }, 'ratio', slack: 0.01) { 1 }
}
