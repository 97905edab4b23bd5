package org.fase.analysis.engine.explicit.performance;

import java.util.BitSet;
import java.util.function.Function;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Rows;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.StrongComponents;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/**
 * The full-step graph with each strongly connected component of its transitions other than in merged into one node.
 * Nodes are numbered so that every edge but a request leads upwards. The edges of node v are those from
 * {@code first[v]} up to {@code first[v + 1]}; an edge holds its target, shifted left, and its kind.
 */
final class LayerGraph {
    static final int FREE = 0;
    static final int TIME = 1;
    static final int REQUEST = 2;
    static final int KIND_BITS = 2;
    static final int KIND_MASK = (1 << KIND_BITS) - 1;

    private static final int DROPPED = 3;

    final int nodeCount;
    final int[] first;
    final int[] edges;
    /** The nodes with a time step inside, which is a catastrophic cycle. */
    final BitSet endless = new BitSet();

    private final Rts rts;
    private final int[] kinds;
    private final int[] nodes;
    private boolean hasTauCycle;

    LayerGraph(Rts rts, Function<TransitionFilter, StrongComponents> componentsOf, RunContext context) {
        this.rts = rts;
        this.kinds = rts.labels().stream().mapToInt(LayerGraph::kindOf).toArray();
        StrongComponents components = componentsOf.apply(withinLayer());
        this.nodeCount = components.count();
        this.nodes = NodeNumbering.of(rts, components, withinLayer(), context);
        this.first = Memory.ints(nodeCount + 1L);
        forEachEdge(context, (node, edge) -> first[node]++);
        for (int node = 0; node < nodeCount; node++) {
            first[node + 1] += first[node];
        }
        this.edges = Memory.ints(first[nodeCount]);
        forEachEdge(context, (node, edge) -> edges[--first[node]] = edge);
    }

    int nodeOf(int state) {
        return nodes[state];
    }

    int edgeCount() {
        return first[nodeCount];
    }

    int target(int edge) {
        return edges[edge] >>> KIND_BITS;
    }

    int kind(int edge) {
        return edges[edge] & KIND_MASK;
    }

    int source(int edge) {
        return Rows.rowOf(first, nodeCount, edge);
    }

    /** The kind of edge that a transition of the full-step graph makes. */
    int kindOfTransition(int transition) {
        return kinds[rts.labelIndex(transition)];
    }

    boolean hasTauCycle() {
        return hasTauCycle;
    }

    /** The transitions of the full-step graph other than in. */
    TransitionFilter withinLayer() {
        return (source, transition) -> kinds[rts.labelIndex(transition)] <= TIME;
    }

    /** The transitions that a node's cycles are made of. */
    TransitionFilter withinNode() {
        return withinLayer().and((source, transition) -> nodes[source] == nodes[rts.target(transition)]);
    }

    /** Transitions from a state that follow the edges, crossing each node by a shortest way. */
    int[] lift(int start, int[] path, BreadthFirstSearch search) {
        IntList transitions = new IntList();
        TransitionFilter withinNode = withinNode();
        int state = start;
        for (int edge : path) {
            TransitionFilter leaves = (source, transition) ->
                    kindOfTransition(transition) == kind(edge) && nodes[rts.target(transition)] == target(edge);
            TransitionFilter either =
                    (source, transition) -> leaves.keeps(source, transition) || withinNode.keeps(source, transition);
            transitions.addAll(search.toTransition(state, either, leaves).orElseThrow());
            state = rts.target(transitions.last());
        }
        return transitions.toArray();
    }

    private static int kindOf(Label label) {
        return switch (label.kind()) {
            case FULL_TIME_STEP -> TIME;
            case CONDITIONAL_TIME_STEP -> DROPPED;
            default -> label.equals(Label.IN) ? REQUEST : FREE;
        };
    }

    /** Last first. On the way it notes the transitions that stay inside a node. */
    private void forEachEdge(RunContext context, EdgeAction action) {
        for (int state = rts.stateCount() - 1; state >= 0; state--) {
            context.visit();
            int node = nodes[state];
            for (int transition = rts.endOfTransitions(state) - 1;
                    transition >= rts.firstTransition(state);
                    transition--) {
                int kind = kindOfTransition(transition);
                int target = nodes[rts.target(transition)];
                if (kind == DROPPED) {
                    continue;
                }
                if (target != node || kind == REQUEST) {
                    action.accept(node, target << KIND_BITS | kind);
                } else if (kind == TIME) {
                    endless.set(node);
                } else {
                    hasTauCycle = true;
                }
            }
        }
    }

    private interface EdgeAction {
        void accept(int node, int edge);
    }
}
