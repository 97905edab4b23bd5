package org.fase.analysis.engine.symbolic.diagram;

import java.util.Arrays;

/** One argument of a diagram: a local state for each level, from the top. Nobody may change the array. */
public record StateVector(int[] locals) {
    @Override
    public boolean equals(Object other) {
        return other instanceof StateVector state && Arrays.equals(locals, state.locals);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(locals);
    }

    @Override
    public String toString() {
        return Arrays.toString(locals);
    }
}
