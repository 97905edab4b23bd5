package org.fase.analysis.control;

import java.util.EnumMap;

/** A value for every {@link Limit}. Immutable. */
public final class Limits {
    public static final Limits DEFAULT = new Limits(new EnumMap<>(Limit.class));

    private final EnumMap<Limit, Long> changed;

    private Limits(EnumMap<Limit, Long> changed) {
        this.changed = changed;
    }

    public long get(Limit limit) {
        return changed.getOrDefault(limit, limit.defaultValue());
    }

    /** @throws InputException if the value is below 1 or above the limit's maximum */
    public Limits with(Limit limit, long value) {
        if (value < 1 || value > limit.maximum()) {
            throw new InputException(limit.option() + " must be from 1 to " + limit.maximum() + ", not " + value);
        }
        EnumMap<Limit, Long> copy = new EnumMap<>(changed);
        copy.put(limit, value);
        return new Limits(copy);
    }
}
