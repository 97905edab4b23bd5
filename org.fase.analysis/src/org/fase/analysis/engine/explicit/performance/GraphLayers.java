package org.fase.analysis.engine.explicit.performance;

import org.fase.analysis.engine.formula.LayerVector;
import org.fase.analysis.engine.formula.Layers;
import org.fase.analysis.engine.formula.NodeVector;
import org.fase.analysis.graph.Delays;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/** The layers of a listed graph: longest paths through the nodes that a vector reaches, in topological order. */
final class GraphLayers implements Layers<NodeVector> {
    private static final long UNREACHED = -1;
    private static final int ENTRY = -1;
    /** However large the graph, the budget allows this many passes over all of it. */
    private static final int FEWEST_PASSES = 500;

    /** The nodes lie in the order in which a pass reads them, so a visit is quick. */
    private static final int VISITS_PER_WORK = 6;

    private final LayerGraph graph;
    private final RunContext context;
    private final int[] finalDelays;
    /** Two entries for each node: its value in this layer, and in the next vector. */
    private final long[] values;

    private final NodeQueue open;
    private final NodeQueue entered;
    /** Laid out as the values, the edge that gave each; only kept once a path has been asked for. */
    private int[] reachedBy;

    private int enteredCount;
    private int endOfLongestPath;
    private long visits;

    GraphLayers(LayerGraph graph, FinalDelays delays, int stateCount, RunContext context) {
        this.graph = graph;
        this.context = context;
        this.finalDelays = Memory.ints(graph.nodeCount);
        for (int state = 0; state < stateCount; state++) {
            finalDelays[graph.nodeOf(state)] = delays.duration(state);
        }
        this.values = Memory.longs(2L * graph.nodeCount, UNREACHED);
        this.open = new NodeQueue(graph.nodeCount);
        this.entered = new NodeQueue(graph.nodeCount);
    }

    @Override
    public NodeVector initial() {
        return new NodeVector(new int[] {graph.nodeOf(Rts.INITIAL)}, new long[] {0}, 0);
    }

    @Override
    public long leastBudget() {
        return FEWEST_PASSES * ((long) graph.nodeCount + graph.edgeCount());
    }

    @Override
    public boolean isRequest(int edge) {
        return graph.kind(edge) == LayerGraph.REQUEST;
    }

    @Override
    public long timeSteps(int edge) {
        return graph.kind(edge) == LayerGraph.TIME ? 1 : 0;
    }

    @Override
    public long visits() {
        return visits;
    }

    @Override
    public long performance(NodeVector vector) {
        int worst = worstEntry(vector);
        return worst < 0 ? vector.earlier() : performance(vector, worst);
    }

    @Override
    public int worstNode(NodeVector vector) {
        int worst = worstEntry(vector);
        return worst < 0 ? ENDED : vector.nodes()[worst];
    }

    @Override
    public NodeVector next(NodeVector vector) {
        long visitsBefore = visits;
        visits += OVERHEAD;
        for (int index = 0; index < vector.nodes().length; index++) {
            int node = vector.nodes()[index];
            values[2 * node] = vector.values()[index];
            open.add(node);
            if (reachedBy != null) {
                reachedBy[2 * node] = ENTRY;
            }
        }
        long earlier = vector.earlier();
        endOfLongestPath = ENDED;
        enteredCount = 0;
        for (int node = open.takeLowest(); node != NodeQueue.EMPTY; node = open.takeLowest()) {
            context.tick(node);
            long value = values[2 * node];
            values[2 * node] = UNREACHED;
            if (graph.endless.get(node)) {
                earlier = LayerVector.INFINITE;
            } else if (value > earlier) {
                earlier = value;
                endOfLongestPath = node;
            }
            relax(node, value);
        }
        context.spend((visits - visitsBefore) / VISITS_PER_WORK);
        NodeVector next = collect(earlier);
        return earlier == LayerVector.INFINITE ? NodeVector.ENDLESS : next;
    }

    @Override
    public int stepBack(NodeVector vector, int end, IntList backwards) {
        if (reachedBy == null) {
            reachedBy = Memory.ints(values.length);
        }
        next(vector);
        int node = end == ENDED ? endOfLongestPath : end;
        if (node == ENDED) {
            return ENDED;
        }
        for (int edge = reachedBy[2 * node + (end == ENDED ? 0 : 1)]; edge != ENTRY; edge = reachedBy[2 * node]) {
            backwards.add(edge);
            node = graph.source(edge);
        }
        return node;
    }

    private void relax(int node, long value) {
        int start = graph.first[node];
        int end = graph.first[node + 1];
        visits += end - start + 1;
        for (int edge = start; edge < end; edge++) {
            // With the kinds 0, 1 and 2, the low bit is the edge's duration and the high bit picks the layer.
            int code = graph.edges[edge];
            int slot = code >>> 1;
            long reached = value + (code & 1);
            long old = values[slot];
            if (reached > old) {
                values[slot] = reached;
                if (old == UNREACHED) {
                    enteredCount += slot & 1;
                    ((slot & 1) == 0 ? open : entered).add(slot >>> 1);
                }
                if (reachedBy != null) {
                    reachedBy[slot] = edge;
                }
            }
        }
    }

    private NodeVector collect(long earlier) {
        int[] nodes = Memory.ints(enteredCount);
        long[] entries = Memory.longs(enteredCount);
        int index = 0;
        for (int node = entered.takeLowest(); node != NodeQueue.EMPTY; node = entered.takeLowest()) {
            nodes[index] = node;
            entries[index++] = values[2 * node + 1];
            values[2 * node + 1] = UNREACHED;
        }
        return new NodeVector(nodes, entries, earlier);
    }

    private int worstEntry(NodeVector vector) {
        int worst = -1;
        long most = vector.earlier() - 1;
        for (int index = 0; index < vector.nodes().length; index++) {
            long performance = performance(vector, index);
            if (performance > most) {
                most = performance;
                worst = index;
            }
        }
        return worst;
    }

    private long performance(NodeVector vector, int index) {
        int finalDelay = finalDelays[vector.nodes()[index]];
        return finalDelay == Delays.INFINITE ? LayerVector.INFINITE : vector.values()[index] + finalDelay;
    }
}
