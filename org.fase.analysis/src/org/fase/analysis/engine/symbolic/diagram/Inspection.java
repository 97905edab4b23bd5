package org.fase.analysis.engine.symbolic.diagram;

import static org.fase.analysis.engine.symbolic.diagram.Forest.STRIDE;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;

/** The questions about one diagram that make no nodes. */
final class Inspection {
    /** Looking up a large number and adding it, in edges visited. */
    private static final int EDGES_PER_SUM = 3;

    private static final int COUNTS_PER_MEMORY_CHECK = 1 << 14;

    private final Forest forest;

    Inspection(Forest forest) {
        this.forest = forest;
    }

    OptionalLong valueAt(long function, StateVector state) {
        long edge = function;
        long value = Edge.value(edge);
        for (int level = 0; level < forest.levels() && edge != Edge.NONE; level++) {
            edge = forest.child(Edge.node(edge), state.locals()[level]);
            value += Edge.value(edge);
            forest.visit(1);
        }
        return edge == Edge.NONE ? OptionalLong.empty() : OptionalLong.of(value);
    }

    /** Of the states with the greatest value, the one with the lowest local states. There must be one. */
    StateVector greatest(long function) {
        int[] locals = new int[forest.levels()];
        int node = Edge.node(function);
        forest.visit(locals.length);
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

    /** For each node of a function that is defined somewhere, the number of paths to the leaf. */
    Map<Integer, BigInteger> counts(long function) {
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
            forest.visit(EDGES_PER_SUM * (forest.edgeCount(node) + 1L));
            known.put(node, count);
            if (known.size() % COUNTS_PER_MEMORY_CHECK == 0) {
                Memory.require(0);
            }
        }
        return count;
    }

    /** For each level, the local states that occur in some state of the function. */
    BitSet[] locals(long function) {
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
                forest.visit(1);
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
