package org.fase.analysis.performance;

import java.util.Arrays;
import java.util.Optional;
import org.fase.analysis.runtime.Memory;

/**
 * What is known of the paths with k requests and full time steps only.
 *
 * @param nodes ascending: where the k-th request can lead
 * @param values for each of them, the most time steps on such a path
 * @param earlier the most time steps on a path that ends before the k-th request
 */
record LayerVector(int[] nodes, long[] values, long earlier) {
    static final long INFINITE = Long.MAX_VALUE;

    /** Time can pass for ever before the k-th request, and so before any later one. */
    static final LayerVector ENDLESS = new LayerVector(new int[0], new long[0], INFINITE);

    static LayerVector initial(int node) {
        return new LayerVector(new int[] {node}, new long[] {0}, 0);
    }

    /** How much each entry has grown in a later vector; empty unless that has the same nodes and none fell. */
    Optional<LayerVector> growthTo(LayerVector later) {
        if (!Arrays.equals(nodes, later.nodes) || (earlier == INFINITE) != (later.earlier == INFINITE)) {
            return Optional.empty();
        }
        long[] growth = Memory.longs(values.length);
        Arrays.setAll(growth, index -> later.values[index] - values[index]);
        return Arrays.stream(growth).allMatch(each -> each >= 0)
                ? Optional.of(new LayerVector(nodes, growth, later.earlier - earlier))
                : Optional.empty();
    }

    LayerVector plus(long times, LayerVector growth) {
        long[] sum = Memory.longs(values.length);
        Arrays.setAll(sum, index -> values[index] + times * growth.values[index]);
        return new LayerVector(nodes, sum, earlier + times * growth.earlier);
    }

    boolean hasEntriesOf(LayerVector other) {
        return earlier == other.earlier && Arrays.equals(nodes, other.nodes) && Arrays.equals(values, other.values);
    }

    long greatestFiniteEntry() {
        return Math.max(Arrays.stream(values).max().orElse(0), earlier == INFINITE ? 0 : earlier);
    }
}
