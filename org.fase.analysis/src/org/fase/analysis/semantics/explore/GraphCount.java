package org.fase.analysis.semantics.explore;

import java.math.BigInteger;
import org.fase.analysis.graph.RtsBuilder;
import org.fase.analysis.result.GraphSize;

/** The size of an RTS, and whether it has a deadlock. Counting needs the states, but need not keep their transitions. */
public final class GraphCount {
    /** It holds one slice at a time, and leaves out the transitions that a graph would not have twice. */
    private final RtsBuilder rows;

    private final TimeLabels timeLabels;
    private long states;
    private long transitions;
    private boolean hasDeadlock;

    GraphCount(PackedNetwork network) {
        this.rows = new RtsBuilder(network.compiled.labels());
        this.timeLabels = network.timeLabels;
    }

    public GraphSize size() {
        return new GraphSize(BigInteger.valueOf(states), BigInteger.valueOf(transitions));
    }

    public boolean hasDeadlock() {
        return hasDeadlock;
    }

    void add(Slice slice) {
        rows.clear();
        slice.addTo(rows, timeLabels);
        states += rows.stateCount();
        transitions += rows.firstTransition(rows.stateCount());
        hasDeadlock |= slice.successors.hasDeadlock;
    }
}
