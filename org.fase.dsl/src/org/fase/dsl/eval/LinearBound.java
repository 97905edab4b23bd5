package org.fase.dsl.eval;

import org.fase.dsl.pafas.TakesAtMost;

/**
 * The bound of {@code takes at most}: (slope * n + offset) / divisor, rounded down, with a positive divisor. An integer
 * is at most that value exactly if it is at most the fraction itself.
 */
public record LinearBound(long slope, long offset, long divisor) {
    /** @throws EvaluationException if the bound has no value, or is not of this form */
    public static LinearBound of(TakesAtMost property, Evaluator evaluator) {
        return new LinearReading(evaluator).visit(property.getBound());
    }

    static LinearBound constant(long value) {
        return new LinearBound(0, value, 1);
    }

    /** The same function, without a divisor if the rounding does not depend on n. */
    private static LinearBound reduced(long slope, long offset, long divisor) {
        return slope % divisor == 0
                ? new LinearBound(slope / divisor, Math.floorDiv(offset, divisor), 1)
                : new LinearBound(slope, offset, divisor);
    }

    boolean isConstant() {
        return slope == 0;
    }

    boolean isRounded() {
        return divisor != 1;
    }

    /** Rounding -x down is rounding x up. */
    LinearBound negated() {
        return new LinearBound(Math.negateExact(slope), Math.subtractExact(divisor - 1, offset), divisor);
    }

    /** At most one of the two may be rounded. */
    LinearBound plus(LinearBound other) {
        return new LinearBound(
                Math.addExact(Math.multiplyExact(slope, other.divisor), Math.multiplyExact(other.slope, divisor)),
                Math.addExact(Math.multiplyExact(offset, other.divisor), Math.multiplyExact(other.offset, divisor)),
                divisor * other.divisor);
    }

    /** It may not be rounded, unless the factor is -1, 0 or 1. */
    LinearBound times(long factor) {
        return factor == -1
                ? negated()
                : reduced(Math.multiplyExact(slope, factor), Math.multiplyExact(offset, factor), divisor);
    }

    LinearBound dividedBy(long number) {
        return number < 0
                ? negated().dividedBy(Math.negateExact(number))
                : reduced(slope, offset, Math.multiplyExact(divisor, number));
    }
}
