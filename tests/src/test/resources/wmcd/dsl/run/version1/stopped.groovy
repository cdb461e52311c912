params beads: 3

simulation {
    chains count: 3, beads: params.beads
    box side: 4
    bonds fene()
    pairs wca()
    sampler smart(calibrate: 0.1)
    trajectory 'beads.xyz', every: 4
    every(1) { state ->
        state.saved.put('calls', (state.saved.calls ?: 0) + 1)
        state.file('calls.txt') << "$state.saved.calls\n"
        wmcd.dsl.Probe.see(state.time)
    }

    equilibrate time: 1
    stage('first', time: 4) { measure energy, every: 1 }
    stage('second', time: 8) { measure rg2, diffusion(lag: 1), msd, every: 0.5 }
}
