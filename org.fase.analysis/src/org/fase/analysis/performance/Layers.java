package org.fase.analysis.performance;

import org.fase.analysis.graph.Delays;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/** Takes a layer vector to the next one, by longest paths through the nodes it reaches, and reads rp off a vector. */
final class Layers {
    /** In place of a node: the paths that ended before the vector's request. */
    static final int ENDED = -1;

    private static final long UNREACHED = -1;
    private static final int ENTRY = -1;
    /** What a layer costs besides its edges, in visits. It also bounds how many layers a budget allows. */
    private static final int OVERHEAD = 1000;

    private final LayerGraph graph;
    private final RunContext context;
    private final int[] tails;
    /** Two entries for each node: its value in this layer, and in the next vector. */
    private final long[] values;

    private final NodeQueue open;
    private final NodeQueue entered;
    /** Laid out as the values, the edge that gave each; only kept once a path has been asked for. */
    private int[] reachedBy;

    private int enteredCount;
    private int endOfLongestPath;
    private long visits;

    Layers(LayerGraph graph, int[] tails, RunContext context) {
        this.graph = graph;
        this.context = context;
        this.tails = tails;
        this.values = Memory.longs(2L * graph.nodeCount, UNREACHED);
        this.open = new NodeQueue(graph.nodeCount);
        this.entered = new NodeQueue(graph.nodeCount);
    }

    /** The edges visited so far. */
    long visits() {
        return visits;
    }

    /** rp(k) for the vector of k requests. */
    long performance(LayerVector vector) {
        int worst = worstEntry(vector);
        return worst < 0 ? vector.earlier() : performance(vector, worst);
    }

    /** The node from which a path with that many time steps goes on, or {@link #ENDED}. */
    int worstNode(LayerVector vector) {
        int worst = worstEntry(vector);
        return worst < 0 ? ENDED : vector.nodes()[worst];
    }

    LayerVector next(LayerVector vector) {
        context.checkCancelled();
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
        LayerVector next = collect(earlier);
        return earlier == LayerVector.INFINITE ? LayerVector.ENDLESS : next;
    }

    /**
     * Goes back from a node of the vector after this one, along a path that gives it its value.
     *
     * @param backwards gets the path's edges, last first
     * @return the node of this vector where the path starts
     */
    int stepBack(LayerVector vector, int end, IntList backwards) {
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

    private LayerVector collect(long earlier) {
        int[] nodes = Memory.ints(enteredCount);
        long[] entries = Memory.longs(enteredCount);
        int index = 0;
        for (int node = entered.takeLowest(); node != NodeQueue.EMPTY; node = entered.takeLowest()) {
            nodes[index] = node;
            entries[index++] = values[2 * node + 1];
            values[2 * node + 1] = UNREACHED;
        }
        return new LayerVector(nodes, entries, earlier);
    }

    private int worstEntry(LayerVector vector) {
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

    private long performance(LayerVector vector, int index) {
        int tail = tails[vector.nodes()[index]];
        return tail == Delays.INFINITE ? LayerVector.INFINITE : vector.values()[index] + tail;
    }
}
