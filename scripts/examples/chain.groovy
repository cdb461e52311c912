// The size and diffusivity of one chain in a good solvent, with hydrodynamics.
// Quick try: --set time=200
params beads: 32, A0: 0.5, time: 100_000

simulation {
    chains count: 1, beads: params.beads         // no `box`: the fluid is unbounded
    bonds fene()
    pairs wca()
    hydrodynamics A0: params.A0

    equilibrate time: 500
    stage('sample', time: params.time) {
        measure rg2, re2, kirkwood, every: 10
        measure diffusion(lag: 5), every: 5
    }
}
