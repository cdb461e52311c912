// The shear viscosity of a Kremer-Grest system from a LAMMPS data file, beside the solvent's.
// Quick try: --set strain=0.5 --set startUp=0.1
params file: 'kremer-grest.data', rate: 0.25, startUp: 10, strain: 25     // both lengths are strains: rate × time

// These are fast, to end within a minute. The zero-shear viscosity needs lower rates, until the curve is level.
sweep rate: [0.25, 0.5]

def (kT, radius) = [1, 0.35]

simulation {
    read params.file                             // lengths stay as the file has them, so sigma = 1 below
    bonds fene(k: 30, r0: 1.5)
    pairs wca(sigma: 1)
    temperature kT
    hydrodynamics radius: radius, A0: 0.18
    flow shear(rate: params.rate)

    stage('startUp', time: params.startUp / params.rate)
    stage('steady', time: params.strain / params.rate) {
        measure viscosity, every: 0.01 / params.rate
    }
}

analysis { results ->
    def solvent = kT / (PI * radius**3)          // since τ = πηa³/kT
    def relative = results.derive('relative') { 1 + it.viscosity / solvent }
    println relative.select('rate', 'viscosity', 'relative')
    plot relative, x: 'rate', y: 'relative', log: 'xy', style: 'both', file: 'viscosity',
            xLabel: 'shear rate (1/τ)', yLabel: "viscosity / the solvent's"
}
