package org.fase.analysis.engine.explicit.performance;

import java.util.Arrays;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.StrongComponents;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/**
 * Numbers strongly connected components so that transitions lead upwards: by the length of the longest path that
 * leaves them, and then in the order of their states. Tarjan's own order would do, but this one keeps the neighbours
 * of breadth-first numbering together, which makes each of the many passes over a large graph far quicker.
 */
final class NodeNumbering {
    private NodeNumbering() {}

    /** The number of each state's component. */
    static int[] of(Rts rts, StrongComponents components, TransitionFilter filter, RunContext context) {
        int[] heights = heights(rts, components, filter, context);
        int[] next = Memory.ints(Arrays.stream(heights).max().orElseThrow() + 1L);
        for (int height : heights) {
            next[height]++;
        }
        int start = 0;
        for (int height = next.length - 1; height >= 0; height--) {
            int count = next[height];
            next[height] = start;
            start += count;
        }
        // The complement of a component's number takes the place of its height.
        int[] numbers = Memory.ints(rts.stateCount());
        for (int state = 0; state < numbers.length; state++) {
            context.visit();
            int component = components.componentOf(state);
            if (heights[component] >= 0) {
                heights[component] = ~next[heights[component]]++;
            }
            numbers[state] = ~heights[component];
        }
        return numbers;
    }

    private static int[] heights(Rts rts, StrongComponents components, TransitionFilter filter, RunContext context) {
        int[] heights = Memory.ints(components.count());
        for (int position = 0; position < rts.stateCount(); position++) {
            context.visit();
            int state = components.stateAt(position);
            int component = components.componentOf(state);
            for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
                int below = components.componentOf(rts.target(transition));
                if (below != component && filter.keeps(state, transition)) {
                    heights[component] = Math.max(heights[component], heights[below] + 1);
                }
            }
        }
        return heights;
    }
}
