package wmcd.custom;

import static wmcd.system.InputException.requireNonNegative;

import java.util.List;
import java.util.function.Function;
import wmcd.move.Move;
import wmcd.move.MoveGenerator;
import wmcd.move.MoveSource;
import wmcd.move.Scene;

/** Draws the moves that a {@link Proposal} describes. */
public final class CustomMove implements MoveGenerator {
    private final Proposal proposal;
    private final double rate;
    private final boolean brownian;

    private CustomMove(Proposal proposal, double rate, boolean brownian) {
        this.proposal = proposal;
        this.rate = rate;
        this.brownian = brownian;
    }

    /**
     * @param perBead attempts per bead per τ
     * @param brownian whether it is part of the physical dynamics, and so is calibrated
     */
    public static MoveSource atRate(double perBead, boolean brownian, Function<Scene, Proposal> proposals) {
        requireNonNegative("rate", perBead);
        return scene -> List.of(new CustomMove(
                proposals.apply(scene), perBead * scene.particles().beadCount(), brownian));
    }

    @Override
    public String name() {
        return proposal.name();
    }

    @Override
    public double rate() {
        return rate;
    }

    @Override
    public Move draw() {
        return proposal.draw();
    }

    @Override
    public boolean isBrownian() {
        return brownian;
    }

    @Override
    public boolean isCustom() {
        return true;
    }
}
