package wmcd.internal.neighbour;

import java.util.Arrays;

/**
 * A short list of beads for each bead, in one flat pool. Each is kept in rising order, so that it depends on what it
 * holds and not on its history, and a checkpoint need not store it.
 */
public final class BeadLists {
    /** Room is given for so many at a time. */
    private static final int CHUNK = 4;

    /** Each list's start in the pool and its size. Its capacity is in the pool, just before its start. */
    private final int[] headers;

    private int[] pool;
    private int used;

    BeadLists(int lists, int expectedSize) {
        int capacity = roomFor(expectedSize);
        headers = new int[2 * lists];
        pool = new int[Math.multiplyExact(lists, capacity + 1)];
        for (int list = 0; list < lists; list++) {
            headers[2 * list] = allocate(capacity);
        }
    }

    /** Valid until a list next grows. */
    public int[] pool() {
        return pool;
    }

    public int start(int list) {
        return headers[2 * list];
    }

    public int size(int list) {
        return headers[2 * list + 1];
    }

    void clear(int list) {
        headers[2 * list + 1] = 0;
    }

    void insert(int list, int value) {
        int size = headers[2 * list + 1]++;
        int start = start(list);
        if (size == pool[start - 1]) {
            int moved = allocate(roomFor(size + size / 2));
            System.arraycopy(pool, start, pool, moved, size);
            headers[2 * list] = moved;
            start = moved;
        }
        int carried = value;
        for (int k = start; k < start + size; k++) {
            int excess = pool[k] - carried;
            int swap = excess & ~(excess >> 31);
            pool[k] -= swap;
            carried += swap;
        }
        pool[start + size] = carried;
    }

    void remove(int list, int value) {
        int start = start(list);
        int end = start + --headers[2 * list + 1];
        for (int k = start; k < end; k++) {
            pool[k] = pool[k + ((value - 1 - pool[k]) >>> 31)];
        }
    }

    private static int roomFor(int size) {
        return (size / CHUNK + 1) * CHUNK;
    }

    private int allocate(int capacity) {
        int end = Math.addExact(used, capacity + 1);
        if (end > pool.length) {
            pool = Arrays.copyOf(pool, Math.addExact(end, end / 4));
        }
        pool[used] = capacity;
        used = end;
        return end - capacity;
    }
}
