package org.fase.analysis.engine.symbolic.diagram;

import static org.fase.analysis.engine.symbolic.diagram.Forest.STRIDE;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;

/** The questions about one diagram that make no nodes. */
public final class Inspection {
    /** The value of a state where a function is not defined. */
    public static final long UNDEFINED = Long.MIN_VALUE;

    private static final int COUNTS_PER_MEMORY_CHECK = 1 << 14;

    private final Forest forest;

    public Inspection(Forest forest) {
        this.forest = forest;
    }

    public long valueAt(long function, StateVector state) {
        forest.context().spend(1 + forest.levels() / 8);
        long edge = function;
        long value = Edge.value(edge);
        for (int level = 0; level < forest.levels() && edge != Edge.NONE; level++) {
            edge = forest.child(Edge.node(edge), state.locals()[level]);
            value += Edge.value(edge);
        }
        return edge == Edge.NONE ? UNDEFINED : value;
    }

    public boolean contains(long function, StateVector state) {
        return valueAt(function, state) != UNDEFINED;
    }

    /** Of the states with the greatest value, the one with the lowest local states. There must be one. */
    public StateVector greatest(long function) {
        int[] locals = new int[forest.levels()];
        int node = Edge.node(function);
        for (int level = 0; level < locals.length; level++) {
            int at = forest.first(node);
            while (Edge.value(forest.edge(at)) != 0) {
                at += STRIDE;
            }
            locals[level] = forest.local(at);
            node = Edge.node(forest.edge(at));
        }
        return new StateVector(locals);
    }

    /** The number of states where the function is defined. */
    public BigInteger count(long function) {
        return function == Edge.NONE ? BigInteger.ZERO : counts(function).get(Edge.node(function));
    }

    /** The same for each node of a function that is defined somewhere. */
    public Map<Integer, BigInteger> counts(long function) {
        Map<Integer, BigInteger> known = new HashMap<>(Map.of(Edge.LEAF, BigInteger.ONE));
        count(Edge.node(function), known);
        return known;
    }

    private BigInteger count(int node, Map<Integer, BigInteger> known) {
        BigInteger count = known.get(node);
        if (count == null) {
            count = BigInteger.ZERO;
            for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
                count = count.add(count(Edge.node(forest.edge(at)), known));
            }
            forest.context().spend((forest.end(node) - forest.first(node)) / STRIDE);
            known.put(node, count);
            if (known.size() % COUNTS_PER_MEMORY_CHECK == 0) {
                Memory.require(0);
            }
        }
        return count;
    }

    /** For each level, the local states that occur in some state of the function. */
    public BitSet[] locals(long function) {
        BitSet[] found = new BitSet[forest.levels()];
        Arrays.setAll(found, level -> new BitSet());
        BitSet seen = new BitSet();
        seen.set(Edge.LEAF);
        IntList open = new IntList();
        if (function != Edge.NONE) {
            open.add(Edge.node(function));
        }
        while (!open.isEmpty()) {
            int node = open.removeLast();
            for (int at = forest.first(node), end = forest.end(node); at < end; at += STRIDE) {
                forest.context().spend(1);
                found[forest.level(node)].set(forest.local(at));
                int child = Edge.node(forest.edge(at));
                if (!seen.get(child)) {
                    seen.set(child);
                    open.add(child);
                }
            }
        }
        return found;
    }
}
