sweep beads: [2, 3], replicas: 2

simulation {
    chains count: 1, beads: params.beads
    bonds fene()
    freeDraining A0: 0.5
    stage('sample', time: 16) { measure rg2, msd, every: 1 }
}

analysis { results ->
    results.series().write('series.csv')
    results.curve('msd').write('msd.csv')
}
