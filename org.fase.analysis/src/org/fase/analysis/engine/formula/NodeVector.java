package org.fase.analysis.engine.formula;

import java.util.Arrays;
import java.util.Optional;
import org.fase.analysis.runtime.Memory;

/**
 * A layer vector as a list of the nodes of a graph.
 *
 * @param nodes ascending: where the k-th request can lead
 * @param values for each of them, the most time steps on such a path
 * @param earlier the most time steps on a path that ends before the k-th request
 */
public record NodeVector(int[] nodes, long[] values, long earlier) implements LayerVector<NodeVector> {
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    /** Time can pass for ever before the k-th request, and so before any later one. */
    public static final NodeVector ENDLESS = new NodeVector(new int[0], new long[0], INFINITE);

    @Override
    public Fingerprint fingerprint() {
        long support = 0;
        long sum = 0;
        for (int index = 0; index < nodes.length; index++) {
            long factor = (nodes[index] + 1L) * MULTIPLIER;
            factor = (factor ^ factor >>> Integer.SIZE) * MULTIPLIER;
            support += factor;
            sum += factor * values[index];
        }
        return new Fingerprint(support, sum);
    }

    @Override
    public Optional<NodeVector> growthTo(NodeVector later) {
        if (!Arrays.equals(nodes, later.nodes) || (earlier == INFINITE) != (later.earlier == INFINITE)) {
            return Optional.empty();
        }
        long[] growth = Memory.longs(values.length);
        Arrays.setAll(growth, index -> later.values[index] - values[index]);
        return Arrays.stream(growth).allMatch(each -> each >= 0)
                ? Optional.of(new NodeVector(nodes, growth, later.earlier - earlier))
                : Optional.empty();
    }

    @Override
    public NodeVector plus(long times, NodeVector growth) {
        long[] sum = Memory.longs(values.length);
        Arrays.setAll(sum, index -> values[index] + times * growth.values[index]);
        return new NodeVector(nodes, sum, earlier + times * growth.earlier);
    }

    @Override
    public boolean hasEntriesOf(NodeVector other) {
        return earlier == other.earlier && Arrays.equals(nodes, other.nodes) && Arrays.equals(values, other.values);
    }

    @Override
    public long greatestFiniteEntry() {
        return Math.max(Arrays.stream(values).max().orElse(0), earlier == INFINITE ? 0 : earlier);
    }
}
