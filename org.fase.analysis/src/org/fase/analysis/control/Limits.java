package org.fase.analysis.control;

import java.util.Arrays;

/** A value for every {@link Limit}. Immutable. */
public final class Limits {
    public static final Limits DEFAULT = new Limits(
            Arrays.stream(Limit.values()).mapToLong(Limit::defaultValue).toArray());

    private final long[] values;

    private Limits(long[] values) {
        this.values = values;
    }

    public long get(Limit limit) {
        return values[limit.ordinal()];
    }

    /** @throws InputException if the value is below 1 or above the limit's maximum */
    public Limits with(Limit limit, long value) {
        if (value < 1 || value > limit.maximum()) {
            throw new InputException(limit.option() + " must be from 1 to " + limit.maximum() + ", not " + value);
        }
        long[] copy = values.clone();
        copy[limit.ordinal()] = value;
        return new Limits(copy);
    }
}
