package org.fase.analysis.term;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** The actions of one name whose indices lie in given intervals, such as {@code write(0..2, *)}. */
public record ActionRange(String name, List<Interval> indices) {
    /** From low to high, both included. */
    public record Interval(long low, long high) {
        public static final Interval ANY = new Interval(Long.MIN_VALUE, Long.MAX_VALUE);

        @Override
        public String toString() {
            if (equals(ANY)) {
                return "*";
            }
            return low == high ? Long.toString(low) : low + ".." + high;
        }
    }

    static boolean anyContains(Collection<ActionRange> ranges, Action action) {
        for (ActionRange range : ranges) {
            if (range.contains(action)) {
                return true;
            }
        }
        return false;
    }

    private boolean contains(Action action) {
        long[] values = action.indices();
        if (values.length != indices.size() || !name.equals(action.name())) {
            return false;
        }
        for (int position = 0; position < values.length; position++) {
            Interval interval = indices.get(position);
            if (values[position] < interval.low() || values[position] > interval.high()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String toString() {
        return indices.stream().map(Interval::toString).collect(Collectors.joining(", ", name + "(", ")"));
    }
}
