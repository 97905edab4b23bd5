package org.fase.analysis.engine.explicit.preorder;

import java.util.Arrays;

/** The states that the right process can be in after a refusal trace. */
final class StateSet {
    private final int[] states;
    /** One bit for each state, by its number modulo 64: this settles most tests for inclusion. */
    private final long signature;

    private final int hash;

    /** @param states sorted */
    StateSet(int[] states) {
        long bits = 0;
        for (int state : states) {
            bits |= 1L << state;
        }
        this.states = states;
        this.signature = bits;
        this.hash = Arrays.hashCode(states);
    }

    int[] states() {
        return states;
    }

    boolean contains(int state) {
        return Arrays.binarySearch(states, state) >= 0;
    }

    boolean isSubsetOf(StateSet other) {
        if (states.length >= other.states.length || (signature & ~other.signature) != 0) {
            return equals(other);
        }
        int position = 0;
        for (int state : states) {
            while (position < other.states.length && other.states[position] < state) {
                position++;
            }
            if (position == other.states.length || other.states[position] != state) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof StateSet set && hash == set.hash && Arrays.equals(states, set.states);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
