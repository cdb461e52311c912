package wmcd.internal.integrate;

import java.util.List;
import wmcd.energy.Field;
import wmcd.internal.accuracy.MoveOutcome;
import wmcd.internal.hamiltonian.MoveEnergy;
import wmcd.internal.hamiltonian.Part;
import wmcd.move.Move;
import wmcd.sampler.Sampler;
import wmcd.sampler.Trial;
import wmcd.system.InputException;
import wmcd.system.RandomStream;

/** Puts drawn moves before a sampler, and keeps or undoes each as it decides. */
final class MoveTrial implements Trial {
    private final MoveEnergy energy;
    private final RandomStream random;
    private double inverseTemperature;
    private double time;
    private Move move;
    private boolean kept;

    private final MoveOutcome outcome = new MoveOutcome();
    private double lastStep;
    private double lastChange;

    MoveTrial(SimulationState state, double temperature, List<Field> fields) {
        energy = new MoveEnergy(
                state.particles, state.forceField(), fields, state.linkTable.termsOfMoves(state.particles));
        time = state.time;
        random = state.random;
        inverseTemperature = 1 / temperature;
    }

    /** Returns the progress made, as {@link Sampler#sample} has it. */
    double attempt(Move next, Sampler sampler) {
        move = next;
        kept = false;
        next.part(0).time = time;
        try {
            energy.begin(next, sampler.usualStep());
            return sampler.sample(this, random);
        } finally {
            energy.end(kept);
        }
    }

    /** The same attempt, with all that the audit wants to know of it. What it returns is valid until the next. */
    MoveOutcome audit(Move next, Sampler sampler) {
        move = next;
        kept = false;
        next.part(0).time = time;
        try {
            energy.begin(next, sampler.usualStep());
            double slope = energy.slope() * inverseTemperature;
            double progress = sampler.sample(this, random);
            double slopeAfter = energy.slope() * inverseTemperature;
            outcome.set(sampler, Double.isNaN(slope) ? 0 : slope, lastStep, lastChange, slopeAfter, progress);
            return outcome;
        } finally {
            energy.end(kept);
        }
    }

    MoveEnergy energy() {
        return energy;
    }

    /** Whether the last attempt was accepted. */
    boolean kept() {
        return kept;
    }

    /** Brings some beads of an array into the cache, ahead of moves among them. */
    void prefetch(int[] beads, int from, int count) {
        energy.prefetch(beads, from, count);
    }

    void setTemperature(double temperature) {
        inverseTemperature = 1 / temperature;
    }

    void setTime(double now) {
        time = now;
    }

    @Override
    public double slope() {
        return slope(move, move.part(0));
    }

    @Override
    public double step(double t) {
        move.part(0).aim(t);
        energy.step();
        lastStep = t;
        lastChange = change(move, move.part(0));
        return lastChange;
    }

    @Override
    public void keep() {
        kept = true;
    }

    /** In kT, for one part of the move that the energy has taken up. */
    double slope(Move begun, Part part) {
        return number(energy.slope(part) * inverseTemperature, "force along", begun, part);
    }

    /** The same after its step, less the log proposal ratio. */
    double change(Move stepped, Part part) {
        double change = energy.change(part);
        return change == Double.POSITIVE_INFINITY
                ? change
                : number(change * inverseTemperature - stepped.logRatio(), "change in energy of", stepped, part);
    }

    private static double number(double value, String what, Move of, Part part) {
        if (Double.isNaN(value)) {
            throw new InputException("The " + what + " a move of bead " + of.bead(part.first()) + " is not a number:"
                    + " check that every potential is defined wherever a bead can go");
        }
        return value;
    }
}
