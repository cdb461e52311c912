// What a run costs beyond its moves. Compare the time and memory of --set runs=1000 and --set runs=10000.
params runs: 1000

sweep shift: 1..params.runs

simulation {
    particles at: [[0, 0, 0], [params.shift, 0, 0]]
    sampler smart(calibrate: false)
    stage('sample', time: 10) { measure diffusion(lag: 1), every: 1 }
}
