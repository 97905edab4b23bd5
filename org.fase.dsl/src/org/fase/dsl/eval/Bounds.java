package org.fase.dsl.eval;

/** The least and the greatest value of a range. It is empty if the second is below the first. */
public record Bounds(long low, long high) {
    public boolean isEmpty() {
        return high < low;
    }

    public boolean contains(long value) {
        return low <= value && value <= high;
    }

    /** The number of values, or the greatest long if there are more. */
    public long size() {
        long size = high - low + 1;
        return isEmpty() ? 0 : size > 0 ? size : Long.MAX_VALUE;
    }

    @Override
    public String toString() {
        return low + ".." + high;
    }
}
