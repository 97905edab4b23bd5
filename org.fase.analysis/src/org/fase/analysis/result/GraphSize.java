package org.fase.analysis.result;

import java.math.BigInteger;

/** The size of a transition system. */
public record GraphSize(BigInteger exactStates, BigInteger exactTransitions) {
    private static final BigInteger GREATEST_INT = BigInteger.valueOf(Integer.MAX_VALUE);

    public GraphSize(int states, int transitions) {
        this(BigInteger.valueOf(states), BigInteger.valueOf(transitions));
    }

    /** {@link #exactStates()}, or {@link Integer#MAX_VALUE} if there are more. */
    public int states() {
        return exactStates.min(GREATEST_INT).intValue();
    }

    /** {@link #exactTransitions()}, or {@link Integer#MAX_VALUE} if there are more. */
    public int transitions() {
        return exactTransitions.min(GREATEST_INT).intValue();
    }
}
