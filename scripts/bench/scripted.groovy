// What scripting costs: the wavelet move, and WCA + FENE, each against the built-in one. Run it with --jobs 1.
// Quick try: --set time=2 --set round=1
params time: 400, round: 1
sweep system: ['chain', 'solution'], round: 1..7, scripted: ['wavelet', 'nothing', 'potentials']

def (lambdaMin, lambdaMax, A0) = [0.7, 4, 0.5]
def cut = lambdaMin / lambdaMax
def perBead = 105 * ((9 / 8 - log(2)) / A0)**2 / 6 * (1 - cut**3) / (1 - cut)
def (k, limit) = [7 * 2**(1 / 3), 2 * 2**(-1 / 6)]

simulation {
    if (params.system == 'chain') {
        chains count: 1, beads: 100
    } else {
        chains count: 50, beads: 10
        box density: 0.625
    }
    bonds params.scripted == 'potentials' ? potential { r -> -k * limit**2 / 2 * log(1 - (r / limit)**2) } : fene()
    pairs params.scripted == 'potentials' ? potential(cutoff: 1) { r -> (r**-6 - 1)**2 } : wca()
    hydrodynamics A0: A0, lambdaMax: lambdaMax, fourier: false
    sampler smart(calibrate: 0.01)

    if (params.scripted == 'wavelet') {
        builtInMoves false
        move('wavelet', rate: perBead, brownian: true) { m ->
            def lambda = lambdaMin / cbrt(m.uniform(cut**3, 1))
            def centre = m.position(m.randomBead()) + m.inBall() * lambda
            def beads = m.within(centre, lambda)
            def angle = A0 / sqrt(beads.size())
            m.twist(beads, centre, m.direction()) { r -> angle * (1 - r / lambda) }
        }
    }

    equilibrate time: params.time / 5
    stage('timed', time: params.time * (params.system == 'chain' ? 5 : 1))
}

analysis { results ->
    results.runs().groupBy('system').each { system, runs ->
        // The three take turns, and the median round counts, so that a machine's changing speed falls on all alike.
        def ratio = { what ->
            def ratios = runs.groupBy('round').values().collect { round ->
                round.where(scripted: what)['cpu_seconds'].sum() / round.where(scripted: 'nothing')['cpu_seconds'].sum()
            }
            ratios.sort()[ratios.size().intdiv(2)]
        }
        printf '%-8s  scripted wavelet %.2f times the built-in, scripted WCA + FENE %.2f times%n',
                system, ratio('wavelet'), ratio('potentials')
    }
}
