package org.fase.analysis.runtime;

import java.util.Arrays;

/** A growing array of longs. */
public final class LongList {
    private long[] values = new long[0];
    private int size;

    public void add(long value) {
        if (size == values.length) {
            values = Memory.atLeast(values, size + 1L);
        }
        values[size++] = value;
    }

    public long get(int index) {
        return values[index];
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    public long[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
