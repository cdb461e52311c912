package wmcd.move;

import java.util.stream.IntStream;
import wmcd.fluid.Hydrodynamics;
import wmcd.fluid.MotherWavelet;
import wmcd.system.RandomStream;

/**
 * Draws a wavelet's axis and centre near a bead, in proportion to the squared speed that it would give that bead. If
 * the amplitude is then divided by the root of the sum of the members' squared speeds, the mobility is the same as with
 * centres uniform in the ball, and all moves are equally large. A turn changes no member's speed, so detailed balance
 * is exact.
 *
 * <p>With uniform centres, most moves are too small to do much, and the few large ones make the error.
 */
final class CentresBySpeed {
    private static final int DISTANCE_BITS = 9;
    private static final int CIRCLE_BITS = 7;
    private static final int QUADRATURE_STEPS = 1 << 14;
    private static final double ARC = 2 * Math.PI / (1 << CIRCLE_BITS);

    /** Cosines and sines in turn, at equal steps round the circle. */
    private static final double[] CIRCLE = IntStream.range(0, 2 << CIRCLE_BITS)
            .mapToDouble(k -> k % 2 == 0 ? StrictMath.cos((k >> 1) * ARC) : StrictMath.sin((k >> 1) * ARC))
            .toArray();

    /** Equally likely distances from the centre, over the radius. */
    private final double[] distances = new double[1 << DISTANCE_BITS];

    private final double rootMeanSquareSpeed;

    CentresBySpeed(MotherWavelet wavelet) {
        double[] within = new double[QUADRATURE_STEPS + 1];
        for (int k = 0; k < QUADRATURE_STEPS; k++) {
            double s = (k + 0.5) / QUADRATURE_STEPS;
            double speed = s * wavelet.twist(s);
            within[k + 1] = within[k] + 2 * s * s * speed * speed / QUADRATURE_STEPS;
        }
        double meanSquareSpeed = within[QUADRATURE_STEPS];
        rootMeanSquareSpeed = Math.sqrt(meanSquareSpeed);
        for (int place = 0, k = 0; place < distances.length; place++) {
            double wanted = meanSquareSpeed * (place + 0.5) / distances.length;
            while (within[k + 1] < wanted) {
                k++;
            }
            distances[place] = (k + (wanted - within[k]) / (within[k + 1] - within[k])) / QUADRATURE_STEPS;
        }
    }

    /**
     * Not if A0 is given, which asks for the paper's moves. Nor if forces act on the solvent between the beads: a move
     * that is scaled up for a slow bead would drive that solvent too far.
     */
    static boolean suits(Scene scene, Hydrodynamics fluid) {
        return !(fluid.uniformCentres() || fluid.hasAmplitude() || scene.pushesSolvent());
    }

    /** Over the ball, for a radius and an amplitude of 1. */
    double rootMeanSquareSpeed() {
        return rootMeanSquareSpeed;
    }

    /**
     * Sets the offset and the axis of a move whose radius is set. A turn changes only the offset's azimuth about the
     * axis, so that alone must be continuous.
     */
    void draw(RandomStream random, LocalMove move) {
        long first = random.bits();
        long second = random.bits();
        double distance = move.radius * distances[(int) first & (distances.length - 1)];
        // The median of three uniform numbers has the density 1 − u² of the squared sine.
        int a = (short) (first >> 16) | 1;
        int b = (short) (first >> 32) | 1;
        int c = (short) (first >> 48) | 1;
        double u = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c)) * 0x1p-15;
        double along = distance * u;
        double across = distance * Math.sqrt(1 - u * u);

        double z = ((short) second | 1) * 0x1p-15;
        double r = Math.sqrt(1 - z * z);
        int longitude = 2 * ((int) (first >> DISTANCE_BITS) & ((1 << CIRCLE_BITS) - 1));
        double cosine = CIRCLE[longitude];
        double sine = CIRCLE[longitude + 1];
        move.setAxis(r * cosine, r * sine, z);

        int azimuth = 2 * (int) (second >>> (Long.SIZE - CIRCLE_BITS));
        double rest = (int) (second >> 16) * (ARC * 0x1p-32);
        double rest2 = rest * rest;
        double restCosine = across * (1 + rest2 * (rest2 * (1.0 / 24) - 0.5));
        double restSine = across * rest * (1 + rest2 * (rest2 * (1.0 / 120) - 1.0 / 6));
        double south = CIRCLE[azimuth] * restCosine - CIRCLE[azimuth + 1] * restSine;
        double east = CIRCLE[azimuth] * restSine + CIRCLE[azimuth + 1] * restCosine;
        double outward = along * r + south * z;
        move.setOffset(outward * cosine - east * sine, outward * sine + east * cosine, along * z - south * r);
    }
}
