package wmcd.validation

import spock.lang.Specification
import spock.lang.TempDir
import wmcd.Dynamics
import wmcd.Simulation
import wmcd.build.Chains
import wmcd.energy.Fene
import wmcd.energy.LennardJones
import wmcd.fluid.Hydrodynamics
import wmcd.observe.Observables
import wmcd.observe.Sampled
import wmcd.reference.Mean
import wmcd.system.Box
import wmcd.system.Snapshot

/** Needs `lmp` on the PATH. */
class LammpsStaticsLongSpec extends Specification {
    static final int CHAINS = 50
    static final int BEADS = 10 * CHAINS
    static final double SIDE = Math.cbrt(BEADS / 0.625)

    static final String INPUT = '''
        units lj
        atom_style bond
        special_bonds fene
        read_data solution.data
        comm_modify cutoff 2.2
        neigh_modify delay 0
        pair_style lj/cut 1.0
        pair_modify shift yes
        pair_coeff * * 1.0 $(2^(-1/6))
        bond_style fene
        bond_coeff 1 $(7*2^(1/3)) $(2*2^(-1/6)) 1.0 $(2^(-1/6))
        velocity all create 1.2 1
        timestep 0.003
        fix move all nve
        fix bath all langevin 1.2 1.2 1.0 1
        run 20000
        compute chain all chunk/atom molecule
        compute rg all gyration/chunk chain
        variable energy equal pe
        fix sizes all ave/time 250 1 250 c_rg mode vector file rg.txt
        fix energies all ave/time 250 1 250 v_energy file energy.txt
        thermo_modify norm yes
        run 500000
        '''.stripIndent()

    @TempDir File folder

    def 'the semi-dilute system has the size and energy that Langevin dynamics in LAMMPS gives it'() {
        given:
        def chains = Chains.of(CHAINS, 10, Box.cube(SIDE), Fene.PAPER, LennardJones.PAPER, 1)
        def simulation = new Simulation(chains.start(), chains.forces(), Dynamics.standard(), 1)
        simulation.equilibration(Dynamics.standard()).advanceTo(500)
        def all = Observables.ofAll()

        and: 'large moves, since statics are exact at any A0'
        def coarse = Dynamics.standard().withFluid(Hydrodynamics.standard().withAmplitude(0.75))

        when:
        def theirs = lammps(simulation.state())
        def ours = Sampled.over(simulation, coarse, 30_000, 4, all.rg2(), all.energy())
        ours.scalars().each { println "${it.name()}: ${it.value()} ± ${it.error()}; LAMMPS: ${theirs[it.name()]}" }

        then:
        [rg2: 0.04, energy: 0.002].each { name, resolution ->
            def scalar = ours.scalar(name)
            assert theirs[name].agrees(scalar.value(), resolution, scalar.error() / scalar.value())
        }
    }

    Map<String, Mean> lammps(Snapshot start) {
        def atoms = (0..<BEADS).collect { bead ->
            "${bead + 1} ${bead.intdiv(10) + 1} 1 ${(0..2).collect { start.coordinate(bead, it) }.join(' ')}"
        }
        def bonds = (1..<BEADS).findAll { it % 10 }.indexed(1).collect { id, bead -> "$id 1 $bead ${bead + 1}" }
        new File(folder, 'solution.data').text = [
            'Chains of ten beads', '', "$BEADS atoms", "${bonds.size()} bonds", '1 atom types', '1 bond types',
            *['x', 'y', 'z'].collect { "0 $SIDE ${it}lo ${it}hi" },
            '', 'Masses', '', '1 1', '', 'Atoms', '', *atoms, '', 'Bonds', '', *bonds, '',
        ].join('\n')
        new File(folder, 'in.lammps').text = INPUT
        def process = new ProcessBuilder('lmp', '-in', 'in.lammps').directory(folder)
                .redirectErrorStream(true).start()
        def output = process.inputStream.text
        assert process.waitFor() == 0, output.takeRight(1000)
        def means = [rg2: new Mean(), energy: new Mean()]
        secondColumn('energy.txt').each(means.energy.&add)
        // Each sample is a line with the number of chains, and then a line for each.
        secondColumn('rg.txt').collate(CHAINS + 1).each { means.rg2.add(it.tail().sum { rg -> rg * rg } / CHAINS) }
        means
    }

    List<Double> secondColumn(String name) {
        new File(folder, name).readLines().findAll { !it.startsWith('#') }.collect { it.tokenize()[1] as double }
    }
}
