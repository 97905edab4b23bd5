package org.fase.analysis.engine.explicit.preorder;

import org.fase.analysis.runtime.Memory;

/** Maps pairs of natural numbers to natural numbers, by open addressing. */
final class PairMap {
    static final int ABSENT = -1;

    private static final int INITIAL_CAPACITY = 16;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private long[] keys = new long[INITIAL_CAPACITY];
    private int[] values = Memory.ints(INITIAL_CAPACITY, ABSENT);
    private int size;

    int get(int first, int second) {
        return values[slotOf(key(first, second))];
    }

    /** Returns the value that is replaced. */
    int put(int first, int second, int value) {
        int old = put(key(first, second), value);
        if (old == ABSENT && ++size > keys.length / 2) {
            grow();
        }
        return old;
    }

    private static long key(int first, int second) {
        return (long) first << Integer.SIZE | second;
    }

    private int put(long key, int value) {
        int slot = slotOf(key);
        int old = values[slot];
        keys[slot] = key;
        values[slot] = value;
        return old;
    }

    private int slotOf(long key) {
        int mask = keys.length - 1;
        int slot = (int) (key * GOLDEN_RATIO >>> Long.numberOfLeadingZeros(mask));
        while (values[slot] != ABSENT && keys[slot] != key) {
            slot = slot + 1 & mask;
        }
        return slot;
    }

    private void grow() {
        long[] oldKeys = keys;
        int[] oldValues = values;
        keys = Memory.longs(2L * oldKeys.length);
        values = Memory.ints(keys.length, ABSENT);
        for (int slot = 0; slot < oldKeys.length; slot++) {
            if (oldValues[slot] != ABSENT) {
                put(oldKeys[slot], oldValues[slot]);
            }
        }
    }
}
