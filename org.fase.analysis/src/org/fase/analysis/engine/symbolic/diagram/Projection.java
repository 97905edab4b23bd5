package org.fase.analysis.engine.symbolic.diagram;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Widens a set to all the states that agree with one of its own on some of the levels. */
public final class Projection {
    private final Forest forest;
    private final BitSet kept;
    private final Map<Integer, Long> known = new HashMap<>(Map.of(Edge.LEAF, Edge.of(0, Edge.LEAF)));
    private final Map<Long, Long> widened = new HashMap<>();

    private Projection(Forest forest, BitSet kept) {
        this.forest = forest;
        this.kept = kept;
    }

    /** @param states not empty */
    public static SymbolicSet of(SymbolicSet states, BitSet levels) {
        return new SymbolicSet(
                states.forest(), new Projection(states.forest(), levels).project(Edge.node(states.edge())));
    }

    private long project(int node) {
        Long result = known.get(node);
        if (result == null) {
            int level = forest.level(node);
            NodeBuilder builder = forest.builderFor(node);
            long any = Edge.NONE;
            for (int at = forest.first(node), end = forest.end(node); at < end; at += Forest.STRIDE) {
                long child = project(Edge.node(forest.edge(at)));
                if (kept.get(level)) {
                    builder.put(forest.local(at), child);
                } else {
                    any = forest.apply().max(any, child);
                }
            }
            result = kept.get(level) ? builder.build() : everywhere(any, builder);
            known.put(node, result);
        }
        return result;
    }

    /** Many nodes of a level have the same child here, and the level may be wide. */
    private long everywhere(long child, NodeBuilder builder) {
        return widened.computeIfAbsent(child, key -> {
            forest.visit(forest.width(builder.level));
            IntStream.range(0, forest.width(builder.level)).forEach(local -> builder.put(local, child));
            return builder.build();
        });
    }
}
