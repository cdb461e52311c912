package wmcd.internal.hamiltonian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import wmcd.energy.Field;
import wmcd.energy.ForceField;
import wmcd.internal.neighbour.Particles;
import wmcd.internal.neighbour.Prefetch;

/**
 * Carries out one move at a time, in place: the energy's slope before it, the change and the slope after it, and
 * then either keeping it or putting back the exact positions. It does so for all the parts of a move at once.
 */
public final class MoveEnergy {
    private final Prefetch prefetch;
    private final MovingBeads moving;
    private final int[] slots;

    // Each is null where there is no such interaction. They are most of the work, so their calls are direct.
    private final BondTerm bonds;
    private final PairTerm pairs;

    /** All other interactions, and their sum over one part. */
    private final EnergyTerm[] terms;

    private final EnergySum sum;
    private final double range;

    private Displacement move;

    public MoveEnergy(Particles particles, ForceField forces, List<Field> externalFields) {
        this(particles, forces, externalFields, List.of());
    }

    /** @param otherTerms interactions that neither the force field nor the fields describe */
    public MoveEnergy(
            Particles particles, ForceField forces, List<Field> externalFields, List<? extends EnergyTerm> otherTerms) {
        slots = new int[particles.beadCount()];
        moving = new MovingBeads(particles, slots);
        prefetch = new Prefetch(particles);
        bonds = particles.topology().bondCount() > 0 ? new BondTerm(particles, slots, forces) : null;
        pairs = forces.pairCutoff() > 0 ? new PairTerm(particles, slots, forces) : null;
        List<EnergyTerm> others = new ArrayList<>(otherTerms);
        others.addAll(Hamiltonian.termsOf(particles, externalFields));
        terms = Hamiltonian.termsOf(particles, forces, others);
        sum = EnergySum.overMoves(slots);
        range = Arrays.stream(terms).mapToDouble(EnergyTerm::range).reduce(forces.pairCutoff(), Math::max);
    }

    /**
     * How far apart the beads of different parts must be, before their steps and after. If it is infinite, a move must
     * have one part.
     */
    public double range() {
        return range;
    }

    /** Brings all that a move needs of some beads into the cache. */
    public void prefetch(int[] beads, int from, int count) {
        prefetch.values(slots, beads, from, from + count);
        prefetch.beads(beads, from, from + count);
    }

    /**
     * Takes up a move, which must then be {@link #end ended}.
     *
     * @param usualStep the |t| that steps seldom exceed; it affects only the cost
     * @return whether its parts can be made together. They cannot if a bond or a bonded group joins them.
     */
    public boolean begin(Displacement next, double usualStep) {
        move = next;
        next.part(0).startSums();
        moving.takeUp(next, usualStep);
        boolean independent = true;
        if (bonds != null) {
            independent = bonds.collect(next);
            bonds.addTo(next, false);
        }
        if (pairs != null) {
            pairs.collect(next);
            pairs.addTo(next);
        }
        return terms.length == 0 ? independent : beginTerms() && independent;
    }

    /** dU/dt for a move that starts from the beads' present places. It means nothing after an infinite change. */
    public double slope() {
        return slope(move.part(0));
    }

    public double slope(Part part) {
        return 2 * part.halfSlope;
    }

    /**
     * Whether the steps that have been aimed can be taken together. They cannot if any part but the last takes a bead so
     * far that undoing it would change the neighbour lists, since that must be done in turn.
     */
    public boolean canStepTogether() {
        return moving.undoesInTurn();
    }

    /** Takes the step t, once, and returns the change in energy: infinite if the new state is forbidden. */
    public double step(double t) {
        move.part(0).aim(t);
        step();
        return change(move.part(0));
    }

    /** Takes the step that each part has been {@link Part#aim aimed} at, once. */
    public void step() {
        move.advance();
        boolean asExpected = moving.displace();
        if (bonds != null) {
            bonds.addTo(move, true);
        }
        if (pairs != null) {
            pairs.update(move, asExpected);
            pairs.addTo(move);
        }
        if (terms.length > 0) {
            addTermsAfterStep();
        }
    }

    /** What the step changed in the energy: infinite if the new state is forbidden. */
    public double change(Part part) {
        if (part.energy == Double.POSITIVE_INFINITY) {
            return part.energy;
        }
        double change = part.energy - part.energyBefore;
        return bonds == null ? change : change + bonds.logarithmicChange(part);
    }

    /** Keeps the step or undoes it. Safe to call at any point after {@link #begin}, as after an exception. */
    public void end(boolean keep) {
        end(keep ? 1 : 0);
    }

    /** @param keptParts has a bit set for each part that is kept */
    public void end(int keptParts) {
        boolean accepted = moving.release(keptParts) && keptParts != 0;
        for (EnergyTerm term : terms) {
            term.end(move, accepted);
        }
    }

    /** Returns whether no interaction joins two parts. */
    private boolean beginTerms() {
        for (EnergyTerm term : terms) {
            term.begin(move);
        }
        boolean independent = true;
        for (int k = 0; k < move.partCount; k++) {
            addTerms(move.part(k));
            independent &= !sum.touchedEarlierPart();
        }
        return independent;
    }

    private void addTermsAfterStep() {
        for (int k = 0; k < move.partCount; k++) {
            if (move.part(k).energy < Double.POSITIVE_INFINITY) {
                addTerms(move.part(k));
            }
        }
        Part whole = move.part(0);
        for (int k = 0; k < terms.length && whole.energy < Double.POSITIVE_INFINITY; k++) {
            whole.energy -= terms[k].work(move);
        }
    }

    private void addTerms(Part part) {
        sum.restart(move, part);
        for (EnergyTerm term : terms) {
            term.setTime(part.time);
            term.addTo(sum);
        }
        part.energy += sum.energy;
        part.halfSlope += sum.slope / 2;
    }
}
