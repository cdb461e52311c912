package wmcd.energy;

import java.util.function.DoubleUnaryOperator;

/**
 * A function of s ≥ 0 as cubic pieces, equally many to each octave. The leading bits of s are then the number of its
 * piece, with no logarithm, and a power law is as accurate near its pole as anywhere else.
 */
final class Spline {
    /** An error of this share of 1 + |value| needs no finer table. */
    private static final double TOLERANCE = 1e-6;

    /** A piece this far off spans a jump or a pole. It becomes a straight line, which cannot overshoot. */
    private static final double GROSS = 1e-2;

    private static final int MANTISSA_BITS = 52;
    private static final int FEWEST_BITS = 6;
    private static final int MOST_BITS = 10;

    /** Four coefficients to a piece, in powers of the distance from its start. The first and last are constants. */
    private final double[] pieces;

    private final int shift;
    private final long startMask;
    private final int firstIndex;
    private final int lastPiece;
    private double worstError;
    private double worstPlace;
    private double highestJump;
    private double jumpPlace;

    private Spline(DoubleUnaryOperator function, double low, double high, double beyond, int bits) {
        shift = MANTISSA_BITS - bits;
        startMask = -1L << shift;
        firstIndex = (int) (Double.doubleToRawLongBits(low) >> shift) - 1;
        lastPiece = (int) (Double.doubleToRawLongBits(high) >> shift) - firstIndex;
        pieces = new double[4 * lastPiece + 4];
        double value = function.applyAsDouble(low);
        pieces[0] = value;
        for (int piece = 1; piece < lastPiece; piece++) {
            value = fit(function, piece, value);
        }
        pieces[4 * lastPiece] = beyond;
    }

    /** The coarsest table that is accurate, or else the finest. It is flat below low, and both ends are powers of 2. */
    static Spline of(DoubleUnaryOperator function, double low, double high, double beyond) {
        for (int bits = FEWEST_BITS; ; bits += 2) {
            Spline spline = new Spline(function, low, high, beyond, bits);
            if (spline.worstError <= TOLERANCE || bits == MOST_BITS) {
                return spline;
            }
        }
    }

    double value(double s) {
        long bits = Double.doubleToRawLongBits(s);
        int at = pieceAt(bits);
        double u = s - Double.longBitsToDouble(bits & startMask);
        return pieces[at] + u * pieces[at + 1] + u * u * (pieces[at + 2] + u * pieces[at + 3]);
    }

    double slope(double s) {
        long bits = Double.doubleToRawLongBits(s);
        int at = pieceAt(bits);
        double u = s - Double.longBitsToDouble(bits & startMask);
        return pieces[at + 1] + u * (2 * pieces[at + 2] + 3 * (u * pieces[at + 3]));
    }

    /** The largest error in the middle of a piece, as a share of 1 + |value|. */
    double worstError() {
        return worstError;
    }

    double worstPlace() {
        return worstPlace;
    }

    /** The most that the function changes within a piece that no cubic fits; 0 if there is none. */
    double highestJump() {
        return highestJump;
    }

    double jumpPlace() {
        return jumpPlace;
    }

    /** Clamped by sign bits: whether a pair is within its cutoff would be mispredicted half the time. */
    private int pieceAt(long bits) {
        int piece = (int) (bits >> shift) - firstIndex;
        int surplus = (piece & ~(piece >> 31)) - lastPiece;
        return (lastPiece + (surplus & (surplus >> 31))) << 2;
    }

    /** Passes a cubic through the ends and quarters of a piece, and returns the value at its end. */
    private double fit(DoubleUnaryOperator function, int piece, double first) {
        double start = Double.longBitsToDouble((long) (firstIndex + piece) << shift);
        double width = Double.longBitsToDouble((long) (firstIndex + piece + 1) << shift) - start;
        double early = function.applyAsDouble(start + width / 4) - first;
        double middle = function.applyAsDouble(start + width / 2);
        double late = function.applyAsDouble(start + 3 * width / 4) - first;
        double last = function.applyAsDouble(start + width);
        double rise = last - first;
        if (!Double.isFinite(early + middle + late + rise)) {
            pieces[4 * piece] = Double.POSITIVE_INFINITY;
            return last;
        }
        double linear = 8 * early - 8 * late / 3 + rise;
        double cubic = 16 * (2 * (early - late) + rise) / 3;
        double square = rise - linear - cubic;
        double error = Math.abs(first + linear / 2 + square / 4 + cubic / 8 - middle) / (1 + Math.abs(middle));
        if (error > worstError) {
            worstError = error;
            worstPlace = start + width / 2;
        }
        double jump = Math.max(Math.abs(rise), Math.max(Math.abs(early), Math.abs(late)));
        if (error > GROSS && jump > highestJump) {
            highestJump = jump;
            jumpPlace = start + width / 2;
        }
        pieces[4 * piece] = first;
        pieces[4 * piece + 1] = (error > GROSS ? rise : linear) / width;
        pieces[4 * piece + 2] = error > GROSS ? 0 : square / (width * width);
        pieces[4 * piece + 3] = error > GROSS ? 0 : cubic / (width * width * width);
        return last;
    }
}
