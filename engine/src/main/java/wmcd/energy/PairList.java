package wmcd.energy;

import java.util.Arrays;

/** A flat, growing list of pairs of numbers, with its fields open to the loops that fill it. */
final class PairList {
    long[] entries = new long[64];
    int size;

    static long pair(int first, int second) {
        return (long) first << 32 | second;
    }

    static int first(long pair) {
        return (int) (pair >>> 32);
    }

    static int second(long pair) {
        return (int) pair;
    }

    /** Makes room for so many pairs in all, and returns the array. */
    long[] reserve(int wanted) {
        if (wanted > entries.length) {
            entries = Arrays.copyOf(entries, wanted + wanted / 4);
        }
        return entries;
    }

    void add(int first, int second) {
        reserve(size + 1)[size++] = pair(first, second);
    }
}
