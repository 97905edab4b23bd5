package org.fase.analysis.runtime;

import java.util.Arrays;

/** A growing array of ints, which also serves as a stack. */
public final class IntList {
    private int[] values = new int[0];
    private int size;

    public void add(int value) {
        if (size == values.length) {
            values = Memory.atLeast(values, size + 1L);
        }
        values[size++] = value;
    }

    public void addAll(int[] more) {
        values = Memory.atLeast(values, (long) size + more.length);
        System.arraycopy(more, 0, values, size, more.length);
        size += more.length;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public int last() {
        return values[size - 1];
    }

    public int removeLast() {
        return values[--size];
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        int[] copy = Memory.ints(size);
        System.arraycopy(values, 0, copy, 0, size);
        return copy;
    }

    public int[] toReversedArray() {
        int[] reversed = Memory.ints(size);
        Arrays.setAll(reversed, index -> values[size - 1 - index]);
        return reversed;
    }
}
