// What driving costs: shear, and a force on every bead, each against the same system at rest. Run it with --jobs 1.
// Quick try: --set time=1 --replicas 1
params time: 200
sweep system: ['chain', 'solution'], drive: ['rest', 'shear', 'force'], replicas: 2

simulation {
    if (params.system == 'chain') {
        chains count: 1, beads: 100
    } else {
        chains count: 50, beads: 10
        box density: 0.625
    }
    bonds fene()
    pairs wca()
    sampler smart(calibrate: 0.03)

    equilibrate time: params.time / 10
    stage('timed', time: params.time * (params.system == 'chain' ? 5 : 1)) {
        flow shear(rate: params.drive == 'shear' ? 0.002 : 0)
        force z: params.drive == 'force' ? -0.1 : 0
    }
}

analysis { results ->
    results.runs().groupBy('system').each { system, runs ->
        def cost = { drive -> runs.where(drive: drive)['cpu_seconds'].min() }
        printf '%-8s  shear %.2f times the cost at rest, a force %.2f times%n',
                system, cost('shear') / cost('rest'), cost('force') / cost('rest')
    }
}
