package org.fase.analysis.graph.bisimulation;

import org.fase.analysis.graph.Rts;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/** The transitions by target. The edges into state s are those from {@code first[s]} up to {@code first[s + 1]}. */
record Predecessors(int[] first, int[] sources, int[] labels) {
    static Predecessors of(Rts rts, RunContext context) {
        int[] first = Memory.ints(rts.stateCount() + 1L);
        int[] sources = Memory.ints(rts.transitionCount());
        int[] labels = Memory.ints(rts.transitionCount());
        for (int transition = 0; transition < rts.transitionCount(); transition++) {
            context.visit();
            first[rts.target(transition)]++;
        }
        for (int state = 1; state < first.length; state++) {
            first[state] += first[state - 1];
        }
        for (int state = 0; state < rts.stateCount(); state++) {
            context.visit();
            for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
                int edge = --first[rts.target(transition)];
                sources[edge] = state;
                labels[edge] = rts.observableIndex(transition);
            }
        }
        return new Predecessors(first, sources, labels);
    }
}
