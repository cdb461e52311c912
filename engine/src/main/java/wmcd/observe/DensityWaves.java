package wmcd.observe;

import static wmcd.system.InputException.requirePositive;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import wmcd.system.Box;
import wmcd.system.InputException;
import wmcd.system.Snapshot;
import wmcd.system.Vec;

/** The sums of exp(ik·r) over beads from which structure factors are made: over all together, or each molecule's. */
final class DensityWaves {
    private static final int USUAL_WAVENUMBERS = 40;
    private static final double USUAL_HIGHEST = 12;

    final List<Shell> shells;

    private final String observable;
    private final int[][] groups;
    private final int beads;
    private final boolean onLattice;

    /** With no wavenumbers, it takes a logarithmic range from the size of the box or molecules to that of a bead. */
    DensityWaves(String observable, Snapshot system, Molecules molecules, List<Double> wanted, boolean perMolecule) {
        this.observable = observable;
        groups = perMolecule
                ? molecules.beadsOfEach(system.topology())
                : new int[][] {molecules.beads(system.topology())};
        beads = Arrays.stream(groups).mapToInt(group -> group.length).sum();
        onLattice = !perMolecule && system.box().isPeriodic();
        wanted.forEach(k -> requirePositive("A wavenumber of " + observable, k));
        double lowest = onLattice
                ? 2 * Math.PI / system.box().shortestSide()
                : FastMath.pow((double) beads / groups.length, -0.6) / 2;
        List<Double> wavenumbers = wanted.isEmpty() ? logarithmic(lowest) : wanted;
        shells = Shell.nearest(wavenumbers, onLattice ? new Box(system.box().sides(), 0) : Box.UNBOUNDED);
    }

    int length() {
        return Math.multiplyExact(
                2 * groups.length,
                shells.stream().mapToInt(shell -> shell.vectors().size()).sum());
    }

    /** The real and imaginary parts of each sum, shell by shell. */
    double[] read(Snapshot state) {
        if (onLattice && state.box().slide() != 0) {
            throw new InputException(observable + " needs fixed wavevectors, but shear has slid the box's images: give"
                    + " `perMolecule: true`, or measure it before the shear");
        }
        double[] waves = new double[length()];
        int next = 0;
        for (Shell shell : shells) {
            for (Vec k : shell.vectors()) {
                for (int[] group : groups) {
                    for (int bead : group) {
                        SinCos phase = FastMath.sinCos(k.dot(state.position(bead)));
                        waves[next] += phase.cos();
                        waves[next + 1] += phase.sin();
                    }
                    next += 2;
                }
            }
        }
        return waves;
    }

    /** For each shell, the real part of one reading times the other's conjugate, per bead and wavevector. */
    double[] overlap(double[] earlier, double[] later) {
        double[] overlaps = new double[shells.size()];
        int next = 0;
        for (int shell = 0; shell < overlaps.length; shell++) {
            int vectors = shells.get(shell).vectors().size();
            for (int end = next + 2 * groups.length * vectors; next < end; next++) {
                overlaps[shell] += earlier[next] * later[next];
            }
            overlaps[shell] /= (double) beads * vectors;
        }
        return overlaps;
    }

    private static List<Double> logarithmic(double lowest) {
        return IntStream.range(0, USUAL_WAVENUMBERS)
                .mapToObj(n -> lowest * FastMath.pow(USUAL_HIGHEST / lowest, n / (USUAL_WAVENUMBERS - 1.0)))
                .toList();
    }
}
