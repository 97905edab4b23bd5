package org.fase.analysis.result;

import java.math.BigInteger;
import java.util.Objects;

/** A natural number or infinity. */
public final class Count implements Comparable<Count> {
    public static final Count INFINITE = new Count(null);
    public static final Count ZERO = of(0);

    private final BigInteger value;

    private Count(BigInteger value) {
        this.value = value;
    }

    public static Count of(BigInteger value) {
        return new Count(Objects.requireNonNull(value));
    }

    public static Count of(long value) {
        return of(BigInteger.valueOf(value));
    }

    public boolean isInfinite() {
        return value == null;
    }

    /** @throws IllegalStateException if the count is infinite */
    public BigInteger value() {
        if (isInfinite()) {
            throw new IllegalStateException("the count is infinite");
        }
        return value;
    }

    @Override
    public int compareTo(Count other) {
        if (isInfinite() || other.isInfinite()) {
            return Boolean.compare(isInfinite(), other.isInfinite());
        }
        return value.compareTo(other.value);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Count count && Objects.equals(value, count.value);
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(value);
    }

    /** The digits, or {@code infinite}. */
    @Override
    public String toString() {
        return isInfinite() ? "infinite" : value.toString();
    }
}
