package org.fase.analysis.engine.symbolic.relation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * What an event does at one level, as pairs of local states, and then further down. Levels in between stay as they are.
 * Events that end alike share their effects, and with them their remembered results.
 */
final class Effect {
    /** Changes nothing. Every chain of effects ends in it. */
    static final Effect IDENTITY = new Effect(0, Integer.MAX_VALUE, new long[0], null);

    final int number;
    final int level;
    final Effect next;

    /** Ascending; the local state before is in the upper half. */
    private final long[] pairs;

    private final int hash;

    Effect(int number, int level, long[] pairs, Effect next) {
        this.number = number;
        this.level = level;
        this.pairs = pairs;
        this.next = next;
        this.hash = (Arrays.hashCode(pairs) * 31 + level) * 31 + (next == null ? 0 : next.number);
    }

    /** Each of them once, in a fixed order, so that equal sets of effects are equal lists. */
    static List<Effect> asSet(List<Effect> effects) {
        return effects.size() < 2
                ? effects
                : effects.stream()
                        .distinct()
                        .sorted(Comparator.comparingInt(effect -> effect.number))
                        .toList();
    }

    int size() {
        return pairs.length;
    }

    int from(int index) {
        return (int) (pairs[index] >> Integer.SIZE);
    }

    int to(int index) {
        return (int) pairs[index];
    }

    /** Where the pairs that start in this local state begin, if there are any. */
    int firstFrom(int local) {
        int found = Arrays.binarySearch(pairs, (long) local << Integer.SIZE);
        return found < 0 ? ~found : found;
    }

    boolean startsIn(int index, int local) {
        return index < pairs.length && from(index) == local;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Effect effect
                && level == effect.level
                && next == effect.next
                && Arrays.equals(pairs, effect.pairs);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
