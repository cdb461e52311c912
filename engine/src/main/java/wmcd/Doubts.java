package wmcd;

import static wmcd.system.InputException.show;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import wmcd.fluid.Hydrodynamics;
import wmcd.sampler.Sampler;

/** Reads from a stage's counts whether its dynamics can be trusted. */
final class Doubts {
    private static final double TOLERATED_CLOCK_ERROR = 0.035;
    private static final long FEWEST_ATTEMPTS = 100;

    private final Dynamics dynamics;
    private final Sampler sampler;
    private final List<Lane> lanes;
    private final List<Lane> brownian;
    private final boolean physical;
    private final double trusted;

    Doubts(Dynamics dynamics, List<Lane> lanes, boolean physical) {
        this.dynamics = dynamics;
        this.lanes = lanes;
        this.physical = physical;
        sampler = dynamics.sampler();
        // As measured, a boost adds rejections at least in proportion, and hardly any error.
        double boost = dynamics.fluid() instanceof Hydrodynamics fluid ? fluid.boost() : 1;
        trusted = sampler.freeProgress() - (sampler.freeProgress() - sampler.trustedAcceptance()) * boost;
        brownian = lanes.stream().filter(lane -> lane.brownian).toList();
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (int kind = Lane.BONDED; kind <= Lane.UNBONDED && warnings.isEmpty(); kind++) {
            warnings.addAll(aboutRejections(kind));
        }
        long abandoned = brownian.stream().mapToLong(lane -> lane.abandoned).sum();
        if (abandoned > 0) {
            warnings.add("Recycling gave up on " + abandoned + " moves after " + MoveLoop.MOST_TRIES
                    + " tries each, so the beads are jammed or A0 is far too large.");
        }
        for (Lane lane : lanes) {
            List<String> own = physical || !lane.brownian ? lane.generator.warnings(sampler.usualStep()) : List.of();
            own.stream().filter(warning -> !warnings.contains(warning)).forEach(warnings::add);
            if (lane.generator.isCustom() && lane.rate() > 0 && lane.tally().accepted() == 0) {
                warnings.add("The move '" + lane.generator.name() + "' never moved anything: " + whyIdle(lane));
            }
        }
        return warnings;
    }

    private static String whyIdle(Lane lane) {
        if (lane.draws == 0) {
            return "it was never drawn. Raise its rate.";
        }
        return lane.tally().attempts() == 0
                ? "it displaced no bead in " + lane.draws + " calls."
                : "all " + lane.tally().attempts() + " attempts were rejected. Make its steps smaller.";
    }

    private List<String> aboutRejections(int kind) {
        long attempts = brownian.stream().mapToLong(lane -> lane.attempts[kind]).sum();
        if (attempts < FEWEST_ATTEMPTS) {
            return List.of();
        }
        double acceptance =
                brownian.stream().mapToDouble(lane -> lane.accepted[kind]).sum() / attempts;
        double noise = 1.5 / Math.sqrt((double) attempts);
        double amplitude = dynamics.fluid().amplitude();
        if (acceptance + noise < (physical ? trusted : trusted / 2)) {
            String harm = physical
                    ? "the dynamics cannot be trusted, since errors of several percent begin below " + percent(trusted)
                            + " for " + sampler.name()
                    : "it equilibrates slowly";
            if (brownian.stream().allMatch(lane -> lane.generator.isCustom())) {
                return List.of("The steps of the scripted Brownian moves are too large: " + percent(acceptance)
                        + " were accepted, and " + harm + ". Make them smaller, and raise the rate to match.");
            }
            return List.of("A0 = " + show(amplitude) + " is too large: " + percent(acceptance)
                    + " of moves were accepted, and " + harm + ". Use A0 = "
                    + roundedDown(amplitude * shrinkage(acceptance)) + " or less.");
        }
        double pace = brownian.stream().mapToDouble(lane -> lane.progress[kind]).sum() / attempts;
        if (physical
                && dynamics.calibration() == 0
                && !sampler.recycles()
                && Math.abs(pace - 1) > TOLERATED_CLOCK_ERROR + 2 * noise) {
            return List.of("The rates are not calibrated, and at A0 = " + show(amplitude) + " the beads moved at "
                    + percent(pace) + " of their true pace. Use a calibrated sampler, or a smaller A0.");
        }
        return List.of();
    }

    /** The factor on A0 that would bring the acceptance safely within what is trusted. */
    private double shrinkage(double acceptance) {
        double tolerated = 0.8 * (sampler.freeProgress() / trusted - 1);
        double oddsAgainst = sampler.freeProgress() / Math.max(acceptance, 1e-3) - 1;
        return StrictMath.pow(tolerated / oddsAgainst, 1 / sampler.rejectionOrder());
    }

    static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    static String roundedDown(double value) {
        return show(BigDecimal.valueOf(value)
                .round(new MathContext(2, RoundingMode.DOWN))
                .doubleValue());
    }
}
