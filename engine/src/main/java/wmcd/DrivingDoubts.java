package wmcd;

import static wmcd.system.InputException.show;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import wmcd.energy.AppliedForces;
import wmcd.energy.Field;

/** Judges whether a stage's flow and external forces are too strong for the size of its moves. */
final class DrivingDoubts {
    /** The strain in the time that it takes to move each bead once. */
    private static final double TOLERATED_STRAIN = 0.05;

    private static final double TOLERATED_OMISSIONS = 0.005;
    private static final double TOLERATED_LOSS = 0.02;
    private static final double TOLERATED_SLOWING = 0.05;

    /** Drift lengthens the steps of {@code smart}, which is like heat. Means move by about a sixth of the excess. */
    private static final double TOLERATED_HEATING = 0.1;

    /** Advice aims this far inside what is tolerated. */
    private static final double MARGIN = 0.4;

    private static final long FEWEST_ATTEMPTS = 1000;

    private final World world;
    private final Dynamics dynamics;
    private final List<Lane> brownian;
    private final Advection advection;
    private final List<Field> forces;
    private final List<Finding> findings = new ArrayList<>();

    /** What is wrong, and the factor on A0 that would cure it. */
    private record Finding(String evidence, double shrinkage) {}

    /** @param advection null at rest */
    DrivingDoubts(World world, Dynamics dynamics, List<Lane> lanes, Advection advection) {
        this.world = world;
        this.dynamics = dynamics;
        this.advection = advection;
        brownian = lanes.stream().filter(lane -> lane.brownian).toList();
        forces = dynamics.fields().stream().filter(field -> !field.confines()).toList();
    }

    /** At most one, about the finding that asks for the smallest A0. */
    List<String> warnings() {
        if (brownian.isEmpty() || !dynamics.isDriven()) {
            return List.of();
        }
        if (advection != null) {
            checkStrain();
            checkOmissions();
        }
        if (!forces.isEmpty() && dynamics.builtInMoves()) {
            checkDrift(new DriftProbe(world, dynamics, AppliedForces.ofFields(world, forces, world.time)), 1);
        }
        if (advection != null && advection.power() > 0 && dynamics.builtInMoves()) {
            // The present shapes tell which moves bear the flow's pull, and the mean stress how strong that is.
            DriftProbe probe = new DriftProbe(world, dynamics, AppliedForces.ofStrain(world, world.velocityGradient()));
            checkDrift(probe, probe.power() > 0 ? Math.sqrt(advection.power() / probe.power()) : 0);
        }
        if (dynamics.calibration() > 0) {
            checkPace(Lane.BONDED);
            checkPace(Lane.UNBONDED);
        }
        return findings.stream().min(Comparator.comparingDouble(Finding::shrinkage)).map(this::warning).stream()
                .toList();
    }

    private String warning(Finding finding) {
        double amplitude = dynamics.fluid().amplitude();
        String cause = advection == null ? "external force is" : forces.isEmpty() ? "flow is" : "flow and forces are";
        return "The " + cause + " too strong for A0 = " + show(amplitude) + ": " + finding.evidence() + ". Use A0 = "
                + Doubts.roundedDown(amplitude * finding.shrinkage()) + " or less."
                + (advection == null ? " Averages in equilibrium are not affected." : "");
    }

    private void checkStrain() {
        double sweep =
                world.beadCount() / brownian.stream().mapToDouble(Lane::rate).sum();
        double strain = dynamics.flow().rate() * sweep / dynamics.sampler().freeProgress();
        if (strain > TOLERATED_STRAIN) {
            findings.add(new Finding(
                    "the fluid is strained by " + show(strain) + " between two moves of a bead",
                    Math.sqrt(MARGIN * TOLERATED_STRAIN / strain)));
        }
    }

    private void checkOmissions() {
        double omitted = advection.omitted();
        if (omitted > TOLERATED_OMISSIONS) {
            findings.add(new Finding(
                    show(100 * omitted) + "% of the flow's steps were left out, as they would have taken a bond too"
                            + " near its limit or a bead into a wall",
                    Math.min(0.5, StrictMath.pow(MARGIN * TOLERATED_OMISSIONS / omitted, 0.25))));
        }
    }

    private void checkDrift(DriftProbe probe, double strength) {
        double loss = probe.loss(strength);
        if (loss > TOLERATED_LOSS) {
            double shrinkage = 1;
            while (probe.loss(strength * shrinkage) > MARGIN * TOLERATED_LOSS) {
                shrinkage *= 0.9;
            }
            findings.add(new Finding(
                    "about " + Doubts.percent(loss) + " of the drift is lost, as "
                            + dynamics.sampler().name() + " can take a move only so far"
                            + (probe.hasFixedSteps() ? " (smart bears far stronger driving)" : ""),
                    shrinkage));
        }
    }

    /** The rates were calibrated with nothing driving, and hold only as long as the moves fare as they did then. */
    private void checkPace(int kind) {
        double attempts =
                brownian.stream().mapToDouble(lane -> lane.attempts[kind]).sum();
        if (attempts < FEWEST_ATTEMPTS) {
            return;
        }
        double expected = brownian.stream()
                .mapToDouble(lane -> lane.attempts[kind] / lane.factors[kind])
                .sum();
        double pace = brownian.stream().mapToDouble(lane -> lane.progress[kind]).sum() / expected;
        double error = Math.abs(pace - 1);
        double tolerated = pace > 1 ? TOLERATED_HEATING : TOLERATED_SLOWING;
        if (error > tolerated + 3 / Math.sqrt(attempts) + 2 * dynamics.calibration()) {
            findings.add(new Finding(
                    "the moves' mean square was " + Doubts.percent(pace) + " of that at rest, for which their rates"
                            + " are calibrated",
                    Math.sqrt(MARGIN * tolerated / error)));
        }
    }
}
