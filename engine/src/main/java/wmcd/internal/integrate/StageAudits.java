package wmcd.internal.integrate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import wmcd.energy.ActiveForce;
import wmcd.energy.Field;
import wmcd.energy.ForceField;
import wmcd.fluid.BeadRadii;
import wmcd.internal.accuracy.BeadKinds;
import wmcd.internal.accuracy.ErrorModel;
import wmcd.internal.accuracy.StepAudit;
import wmcd.internal.accuracy.StepError;
import wmcd.link.LinkKind;
import wmcd.system.GroupKind;
import wmcd.system.Groups;
import wmcd.system.Topology;

/** Sets up the audit of a stage, and describes its result. */
final class StageAudits {
    /** Neighbours are counted within so many pair cutoffs or bead radii, whichever is less. */
    private static final double CROWDING_CUTOFFS = 2.5;

    private static final double CROWDING_RADII = 10;

    private StageAudits() {}

    /** @param channels the Brownian ones */
    static StepAudit create(
            SimulationState state, StageSettings settings, List<MoveChannel> channels, boolean physical) {
        BeadRadii radii = state.radiiFor(settings);
        IntPredicate linkable = settings.links().stream().map(LinkKind::beads).reduce(bead -> false, IntPredicate::or);
        BeadKinds kinds = new BeadKinds(
                state.forceField(),
                settings.fields(),
                linkable,
                radii,
                settings.temperature(),
                settings.isAdaptive() && physical);
        // The margin for fields is for choosing moves. At a given A0 it would only overstate the error.
        boolean[] inField = under(field -> settings.isAdaptive(), settings.fields(), state.topology(), kinds);
        // A chain that a flow, a force or its own angles hold straight has no soft turning of bonds.
        boolean atEase = physical && settings.isAdaptive() && settings.flow().isAtRest();
        boolean[] bent = inAngles(state.forceField(), kinds);
        boolean[] flexible = kinds.having(bead -> atEase
                && !inField[kinds.of(bead)]
                && !bent[kinds.of(bead)]
                && state.topology().degree(bead) > 0);
        ErrorModel model = new ErrorModel(
                confinement(state, settings, kinds),
                inField,
                under(ActiveForce.class::isInstance, settings.fields(), state.topology(), kinds),
                flexible,
                physical,
                !settings.flow().isAtRest(),
                settings.calibration() > 0 || settings.sampler().recycles(),
                settings.calibration() > 0);
        double radius = Math.min(
                Math.min(CROWDING_CUTOFFS * state.forceField().cutoff(), CROWDING_RADII * radii.smallest()),
                state.box().shortestSide() / 2);
        boolean[] variedStrain = new boolean[channels.size()];
        channels.forEach(channel -> variedStrain[channel.index] = channel.generator.variesInStrain());
        return new StepAudit(state.particles, kinds, model, variedStrain, physical ? radius : 0);
    }

    /** Adds the error in stress, and the realised mobility and the error of each kind of bead. */
    static void describe(StepError error, BeadKinds kinds, Map<String, Object> chosen) {
        if (error.kinds().isEmpty()) {
            return;
        }
        chosen.put("stressError", error.stress());
        List<Map<String, Object>> rows = new ArrayList<>();
        for (StepError.OfKind kind : error.kinds()) {
            Map<String, Object> row = new LinkedHashMap<>();
            row.put("kind", kinds.describe(kind.kind()));
            row.put("beadMobility", kind.mobility());
            row.put("centreMobility", kind.translation());
            row.put("rotationMobility", kind.rotation());
            if (!Double.isNaN(kind.turning())) {
                row.put("bondMobility", kind.turning());
            }
            row.put("stressError", kind.stress());
            row.put("error", kind.error());
            rows.add(row);
        }
        chosen.put("audit", rows);
    }

    /** By kind: whether one of the chosen fields acts on any bead of its molecules, whose bonds pass the force on. */
    private static boolean[] under(Predicate<Field> chosen, List<Field> fields, Topology topology, BeadKinds kinds) {
        BitSet molecules = new BitSet();
        for (Field field : fields) {
            if (chosen.test(field)) {
                IntStream.range(0, topology.beadCount())
                        .filter(field::actsOn)
                        .map(topology::moleculeOf)
                        .forEach(molecules::set);
            }
        }
        return kinds.having(bead -> molecules.get(topology.moleculeOf(bead)));
    }

    /** By kind: whether any of its beads is in an angle that has a potential. */
    private static boolean[] inAngles(ForceField forces, BeadKinds kinds) {
        Groups angles = forces.topology().groups(GroupKind.ANGLE);
        BitSet beads = new BitSet();
        for (int angle = 0; angle < angles.count(); angle++) {
            for (int k = 0; k < GroupKind.ANGLE.arity() && forces.angle(angles.type(angle)) != null; k++) {
                beads.set(angles.bead(angle, k));
            }
        }
        return kinds.having(beads::get);
    }

    /** By kind: the curvature of the traps on its molecules, per bead and over kT. */
    private static double[] confinement(SimulationState state, StageSettings settings, BeadKinds kinds) {
        double[] byKind = new double[kinds.count()];
        List<Field> traps =
                settings.fields().stream().filter(field -> !field.confines()).toList();
        if (traps.isEmpty()) {
            return byKind;
        }
        Topology topology = state.topology();
        double[] byMolecule = new double[topology.moleculeCount()];
        for (int bead = 0; bead < state.beadCount(); bead++) {
            for (Field field : traps) {
                byMolecule[topology.moleculeOf(bead)] +=
                        curvature(field, bead, state, settings.fluid().radius() / 10);
            }
        }
        for (int bead = 0; bead < state.beadCount(); bead++) {
            int molecule = topology.moleculeOf(bead);
            double perBead = byMolecule[molecule] / (topology.moleculeSize(molecule) * settings.temperature());
            byKind[kinds.of(bead)] += perBead / (kinds.fraction(kinds.of(bead)) * state.beadCount());
        }
        return byKind;
    }

    /** The largest along the three axes, where the bead is. */
    private static double curvature(Field field, int bead, SimulationState state, double spacing) {
        if (!field.actsOn(bead)) {
            return 0;
        }
        double[] here = new double[3];
        double[] there = new double[3];
        double[] at = {state.coordinate(bead, 0), state.coordinate(bead, 1), state.coordinate(bead, 2)};
        field.gradient(at[0], at[1], at[2], state.time, here);
        double largest = 0;
        for (int axis = 0; axis < 3; axis++) {
            at[axis] += spacing;
            field.gradient(at[0], at[1], at[2], state.time, there);
            at[axis] -= spacing;
            double curvature = Math.abs(there[axis] - here[axis]) / spacing;
            largest = Double.isFinite(curvature) ? Math.max(largest, curvature) : largest;
        }
        return largest;
    }
}
