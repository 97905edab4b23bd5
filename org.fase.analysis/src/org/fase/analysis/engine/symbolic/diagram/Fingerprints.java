package org.fase.analysis.engine.symbolic.diagram;

import static org.fase.analysis.engine.symbolic.diagram.Forest.STRIDE;

import java.util.BitSet;
import org.fase.analysis.engine.formula.LayerVector.Fingerprint;
import org.fase.analysis.runtime.Memory;

/**
 * Hashes diagrams for the guess of a period. The sum is a mean of the values, with scrambled weights that depend only on
 * where the function is defined. Successive layer vectors share most of their nodes, so each node is hashed once.
 */
public final class Fingerprints {
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final Forest forest;
    private final BitSet known = new BitSet();
    /** Two entries for each node: the hash of its support, and its sum. */
    private long[] hashes = new long[2 * (Edge.LEAF + 1)];

    public Fingerprints(Forest forest) {
        this.forest = forest;
        known.set(0, Edge.LEAF + 1);
    }

    /** Pins the function, so that the numbers of its nodes are not used again. */
    public Fingerprint of(SymbolicFunction function) {
        int node = Edge.node(forest.pin(function).edge());
        hash(node);
        return new Fingerprint(hashes[2 * node], hashes[2 * node + 1] + function.greatest());
    }

    private void hash(int node) {
        if (known.get(node)) {
            return;
        }
        long support = forest.level(node);
        long sum = 0;
        long weightLeft = 1;
        for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
            forest.visit(1);
            int child = Edge.node(forest.edge(at));
            hash(child);
            support = (support * MULTIPLIER + forest.local(at) + 1) * MULTIPLIER + hashes[2 * child];
            support ^= support >>> Integer.SIZE;
            long weight = at + STRIDE == end ? weightLeft : support | 1;
            weightLeft -= weight;
            sum += weight * (hashes[2 * child + 1] + Edge.value(forest.edge(at)));
        }
        int length = hashes.length;
        hashes = Memory.atLeast(hashes, 2L * node + 2);
        forest.keep((long) Long.BYTES * (hashes.length - length));
        hashes[2 * node] = support;
        hashes[2 * node + 1] = sum;
        known.set(node);
    }
}
