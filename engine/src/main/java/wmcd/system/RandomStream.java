package wmcd.system;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.commons.rng.core.RandomProviderDefaultState;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A run's one stream of random numbers (xoshiro256++), whose state can be saved. */
public final class RandomStream {
    private final XoShiRo256PlusPlus source;
    private final ZigguratSampler.NormalizedGaussian normal;

    public RandomStream(long seed) {
        SplitMix64 mixer = new SplitMix64(seed);
        source = new XoShiRo256PlusPlus(mixer.nextLong(), mixer.nextLong(), mixer.nextLong(), mixer.nextLong());
        normal = ZigguratSampler.NormalizedGaussian.of(source);
    }

    /** 64 random bits. */
    public long bits() {
        return source.next();
    }

    /** Uniform from 0 up to, but not including, 1. */
    public double uniform() {
        return (bits() >>> 11) * 0x1p-53;
    }

    /** Standard normal. */
    public double gaussian() {
        return normal.sample();
    }

    /** Uniform over the whole numbers from 0 to count − 1. */
    public int below(int count) {
        return (int) Math.multiplyHigh(bits() >>> 1, 2L * count);
    }

    /** Writes a point uniform in the unit ball into the first three places. */
    public void inBall(double[] point) {
        // Three coordinates of 21 bits each, made odd so that they are symmetric about zero.
        long x;
        long y;
        long z;
        do {
            long bits = bits();
            x = bits >> 42 | 1;
            y = bits << 21 >> 42 | 1;
            z = bits << 42 >> 42 | 1;
        } while (x * x + y * y + z * z >= 1L << 42);
        point[0] = x * 0x1p-21;
        point[1] = y * 0x1p-21;
        point[2] = z * 0x1p-21;
    }

    /** Writes a unit vector of uniform direction into the first three places, by Marsaglia's method. */
    public void direction(double[] vector) {
        long u;
        long v;
        do {
            long bits = bits();
            u = bits >> 33 | 1;
            v = bits << 32 >> 33 | 1;
        } while (u * u + v * v >= 1L << 60);
        double s = (u * u + v * v) * 0x1p-60;
        double scale = 0x1p-29 * Math.sqrt(1 - s);
        vector[0] = u * scale;
        vector[1] = v * scale;
        vector[2] = 1 - 2 * s;
    }

    public void save(DataOutput out) throws IOException {
        byte[] state = ((RandomProviderDefaultState) source.saveState()).getState();
        out.writeByte(state.length);
        out.write(state);
    }

    public void restore(DataInput in) throws IOException {
        byte[] state = new byte[in.readUnsignedByte()];
        in.readFully(state);
        try {
            source.restoreState(new RandomProviderDefaultState(state));
        } catch (IllegalStateException e) {
            throw new IOException("The saved random stream is damaged", e);
        }
    }
}
