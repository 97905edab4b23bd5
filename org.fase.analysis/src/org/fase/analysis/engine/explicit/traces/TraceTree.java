package org.fase.analysis.engine.explicit.traces;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Subsets;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;

/**
 * Sequences of labels as a tree. A node holds all the states that its sequence leads to, so no sequence comes twice.
 * The walk is depth first and keeps only the current branch.
 */
abstract class TraceTree {
    /** @param allowance a number that the subclass counts down along a branch */
    record TraceNode(int[] states, int allowance) {}

    private record Fork(TraceNode node, Iterator<Integer> labels) {}

    private final TransitionGraph rts;
    private final RunContext context;
    private final Subsets subsets;

    private long leaves;

    TraceTree(TransitionGraph rts, TransitionFilter silent, RunContext context) {
        this.rts = rts;
        this.context = context;
        this.subsets = new Subsets(rts, silent, context);
    }

    /** The transitions that continue a node's sequence. */
    abstract TransitionFilter steps(TraceNode node);

    /** How much of the allowance a label uses. */
    abstract int cost(Label label);

    abstract boolean isLeaf(TraceNode node);

    /** How many sequences all the walks so far have passed on. */
    final long leaves() {
        return leaves;
    }

    /** Passes on the leaves' sequences in dictionary order; false if the sink stopped the walk. */
    final boolean walk(int allowance, Predicate<List<Label>> sink) {
        List<Label> sequence = new ArrayList<>();
        Deque<Fork> forks = new ArrayDeque<>();
        TraceNode node = new TraceNode(subsets.closure(Rts.INITIAL), allowance);
        while (true) {
            boolean leaf = isLeaf(node);
            if (leaf && !report(sequence, sink)) {
                return false;
            }
            forks.push(new Fork(node, (leaf ? List.<Integer>of() : labelsOf(node)).iterator()));
            while (!forks.peek().labels().hasNext()) {
                forks.pop();
                if (forks.isEmpty()) {
                    return true;
                }
                sequence.remove(sequence.size() - 1);
            }
            int label = forks.peek().labels().next();
            sequence.add(rts.labels().get(label));
            node = child(forks.peek().node(), label);
        }
    }

    private boolean report(List<Label> sequence, Predicate<List<Label>> sink) {
        context.progress("Listing traces", leaves++, "traces");
        return sink.test(List.copyOf(sequence));
    }

    private TraceNode child(TraceNode node, int label) {
        TransitionFilter labelled = (source, transition) -> rts.observableIndex(transition) == label;
        return new TraceNode(
                subsets.after(node.states(), labelled.and(steps(node))),
                node.allowance() - cost(rts.labels().get(label)));
    }

    private List<Integer> labelsOf(TraceNode node) {
        TransitionFilter steps = steps(node);
        BitSet labels = new BitSet();
        for (int state : node.states()) {
            for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
                if (steps.keeps(state, transition)) {
                    labels.set(rts.observableIndex(transition));
                }
            }
        }
        return labels.stream()
                .boxed()
                .sorted(Comparator.comparing(label -> rts.labels().get(label).toString()))
                .toList();
    }
}
