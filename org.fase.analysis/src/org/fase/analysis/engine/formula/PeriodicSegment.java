package org.fase.analysis.engine.formula;

import java.util.Optional;
import org.fase.analysis.result.Count;
import org.fase.analysis.runtime.Memory;

/**
 * Values of rp for the n in {@code [from, end)}: rp(from + j * period + r) = values[r] + j * increments[r], where the
 * period is the length of the arrays. An infinite value has the increment 0.
 */
record PeriodicSegment(long from, long end, long[] values, long[] increments) {
    static final long ENDLESS = Long.MAX_VALUE;

    /** One round of values that follow no known rule. */
    static PeriodicSegment listed(long from, long[] values) {
        return new PeriodicSegment(from, from + values.length, values, Memory.longs(values.length));
    }

    /** The even growth from one round of values to the next; empty if only one of a pair is infinite. */
    static Optional<PeriodicSegment> through(long from, long end, long[] first, long[] second) {
        long[] increments = new long[first.length];
        for (int index = 0; index < first.length; index++) {
            if ((first[index] == LayerVector.INFINITE) != (second[index] == LayerVector.INFINITE)) {
                return Optional.empty();
            }
            increments[index] = second[index] - first[index];
        }
        return Optional.of(new PeriodicSegment(from, end, first, increments));
    }

    int period() {
        return values.length;
    }

    /** By the same rule outside the segment too. */
    long valueAt(long n) {
        int residue = Math.floorMod(n - from, period());
        return values[residue] + Math.floorDiv(n - from, period()) * increments[residue];
    }

    static Count count(long value) {
        return value == LayerVector.INFINITE ? Count.INFINITE : Count.of(value);
    }
}
