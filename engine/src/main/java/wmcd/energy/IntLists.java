package wmcd.energy;

import java.util.Arrays;

/**
 * Many short lists of beads in one flat pool. Each is kept in rising order, so that it depends on what it holds and
 * not on its history, and a checkpoint need not store it.
 */
final class IntLists {
    /** Readers may fetch this many entries from any list's start, whatever its size. */
    static final int READ_AHEAD = 4;

    /** Each list's start in the pool and its size. Its capacity is in the pool, just before its start. */
    private final int[] headers;

    private int[] pool;
    private int used;

    IntLists(int lists, int capacity) {
        headers = new int[2 * lists];
        pool = new int[Math.multiplyExact(lists, capacity + 1) + READ_AHEAD];
        for (int list = 0; list < lists; list++) {
            // Empty lists share the first slot, so that a sparse grid takes memory only where there are beads.
            headers[2 * list] = capacity == 0 ? 1 : allocate(capacity);
        }
        used = Math.max(used, 1);
    }

    /** Valid until a list next grows. */
    int[] pool() {
        return pool;
    }

    int start(int list) {
        return headers[2 * list];
    }

    int size(int list) {
        return headers[2 * list + 1];
    }

    void clear() {
        for (int k = 1; k < headers.length; k += 2) {
            headers[k] = 0;
        }
    }

    void insert(int list, int value) {
        reserve(list, size(list) + 1);
        int start = start(list);
        int k = start + headers[2 * list + 1]++;
        for (; k > start && pool[k - 1] > value; k--) {
            pool[k] = pool[k - 1];
        }
        pool[k] = value;
    }

    void remove(int list, int value) {
        int start = start(list);
        int end = start + --headers[2 * list + 1];
        for (int k = start; k < end; k++) {
            pool[k] = pool[k + ((value - 1 - pool[k]) >>> 31)];
        }
    }

    /** Replaces a list by the first values of a sorted array. */
    void set(int list, int[] values, int size) {
        reserve(list, size);
        System.arraycopy(values, 0, pool, start(list), size);
        headers[2 * list + 1] = size;
    }

    private void reserve(int list, int size) {
        int start = start(list);
        if (size > pool[start - 1]) {
            headers[2 * list] = allocate(size + size / 2 + 2);
            System.arraycopy(pool, start, pool, start(list), size(list));
        }
    }

    private int allocate(int capacity) {
        int end = Math.addExact(used, capacity + 1);
        if (end + READ_AHEAD > pool.length) {
            pool = Arrays.copyOf(pool, Math.addExact(end, end / 4 + READ_AHEAD));
        }
        pool[used] = capacity;
        used = end;
        return end - capacity;
    }
}
