package wmcd.internal.integrate;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import wmcd.internal.hamiltonian.Displacement;
import wmcd.internal.hamiltonian.MoveEnergy;
import wmcd.internal.math.Compare;
import wmcd.move.LocalGenerator;
import wmcd.move.LocalMove;
import wmcd.move.LocalMoves;
import wmcd.move.Move;
import wmcd.move.Scene;
import wmcd.sampler.GuidedSampler;
import wmcd.system.RandomStream;

/**
 * Draws wavelets and single steps ahead, and makes them in batches. A move of three beads is a chain of operations
 * that each wait for the last, in loops too short to be predicted. A batch keeps the processor busy.
 *
 * <p>A batch is the next moves in order, up to the first that comes near an earlier one. So the trajectory is, to the
 * bit, the one that making them one at a time gives, and it does not depend on where the queue is emptied.
 */
final class MoveQueue {
    private static final int CAPACITY = 64;

    /** The gap between moves widens by this much, in bead radii, whenever bonds turn out to join two of a batch. */
    private static final double WIDENING = 0.1;

    /** And it narrows again, so that about one batch in so many is split. */
    private static final double BATCHES_PER_SPLIT = 100;

    /** What the queue keeps of a move besides its shape. */
    private static final class Ticket {
        MoveChannel channel;

        /** How many of the stage's moves come before it. */
        long number;

        double noise;
        double uniform;
        double slope;
    }

    private final LocalMove[] moves = new LocalMove[CAPACITY];
    private final Ticket[] tickets = new Ticket[CAPACITY];
    private final LocalMoves placer;
    private final RandomStream random;
    private final GuidedSampler sampler;
    private final MoveTrial trial;
    private final MoveEnergy energy;
    private final MoveClasses classes;
    private final MoveCounts counts;
    private final LongToDoubleFunction fieldTime;
    private final double widening;

    /** The |t| that steps exceed so rarely that it hardly ever splits a batch. */
    private final double longestStep;

    private int next;
    private int size;

    /** Beyond the range of the interactions, for beads that are bonded. It changes only the cost. */
    private double extraGap;

    /** @param fieldTime the time that fields see after so many moves; null where there are none */
    MoveQueue(
            Scene scene,
            GuidedSampler sampler,
            MoveTrial trial,
            MoveClasses classes,
            MoveCounts counts,
            LongToDoubleFunction fieldTime) {
        Arrays.setAll(moves, k -> new LocalMove());
        Arrays.setAll(tickets, k -> new Ticket());
        placer = scene.localMoves();
        random = scene.random();
        energy = trial.energy();
        widening = WIDENING * scene.fluid().radius();
        longestStep = sampler.usualStep() * sampler.usualStep();
        this.sampler = sampler;
        this.trial = trial;
        this.classes = classes;
        this.counts = counts;
        this.fieldTime = fieldTime;
    }

    /** Draws a channel's next move, and makes all that wait if there is no room for more. */
    void add(MoveChannel channel, LocalGenerator generator, long number) {
        if (!generator.drawInto(moves[size])) {
            return;
        }
        moves[size].allowSteps(longestStep);
        moves[size].time = fieldTime == null ? 0 : fieldTime.applyAsDouble(number);
        Ticket ticket = tickets[size++];
        ticket.channel = channel;
        ticket.number = number;
        ticket.noise = sampler.drawNoise(random);
        ticket.uniform = random.uniform();
        if (size == CAPACITY) {
            makeAll();
        }
    }

    void makeAll() {
        for (int most = Displacement.MOST_PARTS; next < size; ) {
            Move batch = placer.place(moves, next, Math.min(size, next + most), energy.range() + extraGap);
            boolean made = attempt(batch);
            next += made ? batch.partCount() : 0;
            most = made ? Displacement.MOST_PARTS : batch.partCount() / 2;
        }
        next = 0;
        size = 0;
    }

    /** After an exception: forgets the moves that wait, and returns the number of the first, or else the one given. */
    long abandon(long otherwise) {
        long number = next < size ? tickets[next].number : otherwise;
        next = 0;
        size = 0;
        return number;
    }

    /** Returns false, having changed nothing, if its parts cannot be made together. */
    private boolean attempt(Move batch) {
        int kept = 0;
        try {
            boolean apart = energy.begin(batch, sampler.usualStep());
            extraGap = apart ? Math.max(0, extraGap - widening / BATCHES_PER_SPLIT) : extraGap + widening;
            if (!(apart && aim(batch))) {
                return false;
            }
            energy.step();
            kept = decide(batch);
        } finally {
            energy.end(kept);
        }
        return true;
    }

    /** Returns false if a step is so long that it must be taken with fewer others. */
    private boolean aim(Move batch) {
        boolean contained = true;
        for (int k = next, end = next + batch.partCount(); k < end; k++) {
            Ticket ticket = tickets[k];
            ticket.slope = trial.slope(batch, moves[k]);
            moves[k].aim(sampler.step(ticket.slope, ticket.noise));
            contained &= moves[k].staysInSphere();
        }
        return batch.partCount() == 1 || (contained && energy.canStepTogether());
    }

    /** Counts each part, and returns a bit for each that is accepted. */
    private int decide(Move batch) {
        int keptParts = 0;
        for (int k = next, end = next + batch.partCount(); k < end; k++) {
            Ticket ticket = tickets[k];
            LocalMove move = moves[k];
            double change = trial.change(batch, move);
            double chance = change < Double.POSITIVE_INFINITY
                    ? sampler.chance(ticket.slope, move.step, change, trial.slope(batch, move))
                    : 0;
            int kept = Compare.below(ticket.uniform, chance);
            counts.count(ticket.channel, classes.classOf(batch, move), move.size(), move.radius(), kept);
            keptParts |= kept << (k - next);
        }
        return keptParts;
    }
}
