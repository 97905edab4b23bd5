package org.fase.analysis.engine.explicit.performance;

import java.util.BitSet;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/**
 * The greatest ratio of time steps to requests over the reachable cycles of a layer graph without endless nodes, by
 * Howard's policy iteration in integers (Cochet-Terrasson, Cohen, Gaubert, McGettrick and Quadrat, 1998).
 *
 * <p>For the best ratio a/b so far, a time step weighs b and a request -a. The policy picks at most one edge for each
 * node and forms a forest; a node's potential is the weight of its path to a root. A cycle closed by improving the
 * policy has positive weight, and so a better ratio. When nothing improves, the potentials prove that none has.
 */
final class Howard {
    private static final int ROOT = -1;

    private final LayerGraph graph;
    private final RunContext context;
    private final BitSet reachable;
    private final int[] policy;
    private final long[] potentials;
    /** The potentials before a sweep. */
    private final long[] evaluated;

    private final long[] weights = new long[LayerGraph.REQUEST + 1];
    private final IntList path = new IntList();
    /** Any cycle improves on this start. */
    private long timeSteps = -1;

    private long requests = 1;

    Howard(LayerGraph graph, int initialNode, RunContext context) {
        this.graph = graph;
        this.context = context;
        this.reachable = reachableFrom(initialNode);
        this.policy = Memory.ints(graph.nodeCount, ROOT);
        this.potentials = Memory.longs(graph.nodeCount);
        this.evaluated = Memory.longs(graph.nodeCount);
        weigh();
        for (int round = 1; improve(); round++) {
            context.progress("Seeking the bad cycle", round, "rounds");
            if (evaluate()) {
                weigh();
                evaluate();
            }
        }
    }

    boolean foundCycle() {
        return timeSteps >= 0;
    }

    /** The cycles with the best ratio are exactly those whose edges are all tight. */
    boolean isTight(int source, int kind, int target) {
        return potentials[source] == weights[kind] + potentials[target] && reachable.get(source);
    }

    private BitSet reachableFrom(int start) {
        BitSet seen = new BitSet(graph.nodeCount);
        seen.set(start);
        int[] queue = Memory.ints(graph.nodeCount);
        queue[0] = start;
        int size = 1;
        for (int next = 0; next < size; next++) {
            context.visit();
            for (int edge = graph.first[queue[next]]; edge < graph.first[queue[next] + 1]; edge++) {
                if (!seen.get(graph.target(edge))) {
                    seen.set(graph.target(edge));
                    queue[size++] = graph.target(edge);
                }
            }
        }
        return seen;
    }

    private void weigh() {
        weights[LayerGraph.TIME] = requests;
        weights[LayerGraph.REQUEST] = -timeSteps;
    }

    /**
     * Downwards, so that one sweep carries an improvement through a whole layer. Requests see the next layer as it was:
     * half-improved values there would mislead the policy, and a long chain would then need a round for each request.
     */
    private boolean improve() {
        System.arraycopy(potentials, 0, evaluated, 0, potentials.length);
        boolean improved = false;
        for (int node = graph.nodeCount - 1; node >= 0; node--) {
            context.visit();
            if (!reachable.get(node)) {
                continue;
            }
            for (int edge = graph.first[node]; edge < graph.first[node + 1]; edge++) {
                int kind = graph.kind(edge);
                long potential =
                        weights[kind] + (kind == LayerGraph.REQUEST ? evaluated : potentials)[graph.target(edge)];
                if (potential > potentials[node]) {
                    potentials[node] = potential;
                    policy[node] = edge;
                    improved = true;
                }
            }
        }
        return improved;
    }

    /** Computes the potentials of the policy, cutting its cycles open. True if there were any. */
    private boolean evaluate() {
        BitSet entered = new BitSet(graph.nodeCount);
        BitSet finished = new BitSet(graph.nodeCount);
        boolean cyclic = false;
        for (int start = graph.nodeCount - 1; start >= 0; start--) {
            context.visit();
            int node = start;
            for (; !entered.get(node) && policy[node] != ROOT; node = graph.target(policy[node])) {
                entered.set(node);
                path.add(node);
            }
            if (policy[node] != ROOT && !finished.get(node)) {
                cutCycleAt(node);
                cyclic = true;
            }
            if (policy[node] == ROOT) {
                potentials[node] = 0;
            }
            while (!path.isEmpty()) {
                int member = path.removeLast();
                int edge = policy[member];
                potentials[member] = edge == ROOT ? 0 : weights[graph.kind(edge)] + potentials[graph.target(edge)];
                finished.set(member);
            }
        }
        return cyclic;
    }

    private void cutCycleAt(int start) {
        long[] counts = new long[LayerGraph.REQUEST + 1];
        int node = start;
        do {
            counts[graph.kind(policy[node])]++;
            node = graph.target(policy[node]);
        } while (node != start);
        if (counts[LayerGraph.TIME] * requests > timeSteps * counts[LayerGraph.REQUEST]) {
            timeSteps = counts[LayerGraph.TIME];
            requests = counts[LayerGraph.REQUEST];
        }
        policy[start] = ROOT;
    }
}
