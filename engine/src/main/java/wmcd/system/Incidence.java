package wmcd.system;

import java.util.Arrays;

/** For each key, the rows of a table in which it appears, in rising order: the bonds of each bead, say. */
public final class Incidence {
    private final int[] start;
    private final int[] rows;

    /** Indexes a table given flat, with {@code width} keys to a row. */
    public Incidence(int keys, int[] table, int width) {
        start = new int[keys + 1];
        for (int key : table) {
            start[key + 1]++;
        }
        for (int key = 0; key < keys; key++) {
            start[key + 1] += start[key];
        }
        rows = new int[table.length];
        int[] next = start.clone();
        for (int k = 0; k < table.length; k++) {
            rows[next[table[k]]++] = k / width;
        }
    }

    public int keys() {
        return start.length - 1;
    }

    public int count(int key) {
        return start[key + 1] - start[key];
    }

    public int row(int key, int k) {
        return rows[start[key] + k];
    }

    int[] rows(int key) {
        return Arrays.copyOfRange(rows, start[key], start[key + 1]);
    }
}
