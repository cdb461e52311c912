package wmcd.energy;

import java.util.Arrays;

/** A flat, growing list of pairs of numbers, with its fields open to the loops that fill it. */
final class PairList {
    int[] entries = new int[64];

    /** Twice the number of pairs. */
    int end;

    /** Makes room for entries up to the given end, and returns the array. */
    int[] reserve(int wantedEnd) {
        if (wantedEnd > entries.length) {
            entries = Arrays.copyOf(entries, wantedEnd + wantedEnd / 2);
        }
        return entries;
    }

    void add(int first, int second) {
        reserve(end + 2);
        entries[end++] = first;
        entries[end++] = second;
    }
}
