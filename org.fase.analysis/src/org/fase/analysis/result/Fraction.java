package org.fase.analysis.result;

import java.math.BigInteger;

/** An exact ratio in lowest terms, with a positive denominator. */
public record Fraction(long numerator, long denominator) {
    public static final Fraction ZERO = new Fraction(0, 1);

    public Fraction {
        if (denominator <= 0) {
            throw new IllegalArgumentException("the denominator must be positive, not " + denominator);
        }
        long divisor = BigInteger.valueOf(numerator)
                .gcd(BigInteger.valueOf(denominator))
                .longValue();
        numerator /= divisor;
        denominator /= divisor;
    }

    /** As {@code 2} or {@code 3/2}. */
    @Override
    public String toString() {
        return denominator == 1 ? Long.toString(numerator) : numerator + "/" + denominator;
    }
}
