package wmcd.internal.neighbour;

import java.util.Arrays;

/**
 * A short list of beads for each bead, in one flat pool. Each is kept in rising order, so that it depends on what it
 * holds and not on its history, and a checkpoint need not store it.
 */
public final class BeadLists {
    /** Room is given for so many at a time. */
    private static final int CHUNK = 4;

    /** Spare room saves copying a large pool for the few lists that outgrow theirs. */
    private static final int LISTS_PER_SPARE = 32;

    /** A list's start and its size. */
    private static final int HEADER = 2;

    /**
     * The pool begins with a record of this length for each list: its header, and its first room. So one wait for
     * memory fetches both. A list's capacity is just before its start.
     */
    private final int stride;

    private int[] pool;
    private int used;

    BeadLists(int lists, int expectedSize) {
        int capacity = roomFor(expectedSize);
        stride = HEADER + 1 + capacity;
        pool = new int[Math.multiplyExact(lists + lists / LISTS_PER_SPARE, stride)];
        for (int list = 0; list < lists; list++) {
            used += HEADER;
            pool[stride * list] = allocate(capacity);
        }
    }

    /** Valid until a list next grows. */
    public int[] pool() {
        return pool;
    }

    public int start(int list) {
        return pool[stride * list];
    }

    public int size(int list) {
        return pool[stride * list + 1];
    }

    void clear(int list) {
        pool[stride * list + 1] = 0;
    }

    void insert(int list, int value) {
        int size = pool[stride * list + 1]++;
        int start = start(list);
        if (size == pool[start - 1]) {
            int moved = allocate(roomFor(size + size / 2));
            System.arraycopy(pool, start, pool, moved, size);
            pool[stride * list] = moved;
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
        int end = start + --pool[stride * list + 1];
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
