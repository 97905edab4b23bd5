package org.fase.analysis.result;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;

/** A whole number or infinity. Only the greatest value of an expression can be negative. */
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

    /** Whether it is finite, and at most the bound if there is one. */
    boolean isWithin(Optional<BigInteger> bound) {
        return !isInfinite() && bound.map(most -> value.compareTo(most) <= 0).orElse(true);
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
