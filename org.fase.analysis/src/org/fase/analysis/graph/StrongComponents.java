package org.fase.analysis.graph;

import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/**
 * The strongly connected components of a subgraph, by Tarjan's algorithm with explicit stacks. They are numbered so
 * that a transition never leads to a higher number. {@code order} lists the states component by component.
 */
public final class StrongComponents {
    private final Rts rts;
    /** During the search: 0 if unseen, a positive lowest link if open, the complement of the component if done. */
    private final int[] components;

    private final int[] order;
    private int count;
    private int placed;

    private StrongComponents(Rts rts) {
        this.rts = rts;
        this.components = Memory.ints(rts.stateCount());
        this.order = Memory.ints(rts.stateCount());
    }

    public static StrongComponents of(Rts rts, TransitionFilter filter, RunContext context) {
        StrongComponents result = new StrongComponents(rts);
        Search search = result.new Search(filter, context);
        // Late states first: in breadth-first numbering their searches are short and stay within the cache.
        for (int root = rts.stateCount() - 1; root >= 0; root--) {
            if (result.components[root] == 0) {
                search.from(root);
            }
        }
        for (int state = 0; state < rts.stateCount(); state++) {
            result.components[state] = ~result.components[state];
        }
        return result;
    }

    public int count() {
        return count;
    }

    public int componentOf(int state) {
        return components[state];
    }

    /** The state at a position of the list of all states by ascending component. */
    public int stateAt(int position) {
        return order[position];
    }

    /** The transitions within one component. Those of them that are in the subgraph lie on a cycle of it. */
    public TransitionFilter inner() {
        return (source, transition) -> components[source] == components[rts.target(transition)];
    }

    private final class Search {
        private final TransitionFilter filter;
        private final RunContext context;
        /** Three entries for each suspended visit: the state, its visit number and its next transition. */
        private final IntList visits = new IntList();

        private final IntList open = new IntList();
        private int visited;

        Search(TransitionFilter filter, RunContext context) {
            this.filter = filter;
            this.context = context;
        }

        void from(int root) {
            enter(root);
            while (!visits.isEmpty()) {
                int transition = visits.removeLast();
                int number = visits.removeLast();
                int state = visits.removeLast();
                resume(state, number, transition);
            }
        }

        private void enter(int state) {
            context.visit();
            components[state] = ++visited;
            open.add(state);
            suspend(state, visited, rts.firstTransition(state));
        }

        private void suspend(int state, int number, int transition) {
            visits.add(state);
            visits.add(number);
            visits.add(transition);
        }

        private void resume(int state, int number, int from) {
            int end = rts.endOfTransitions(state);
            for (int transition = from; transition < end; transition++) {
                int link = components[rts.target(transition)];
                if (link < 0 || !filter.keeps(state, transition)) {
                    continue;
                }
                if (link == 0) {
                    suspend(state, number, transition);
                    enter(rts.target(transition));
                    return;
                }
                components[state] = Math.min(components[state], link);
            }
            if (components[state] == number) {
                close(state);
            }
        }

        private void close(int root) {
            int member;
            do {
                member = open.removeLast();
                components[member] = ~count;
                order[placed++] = member;
            } while (member != root);
            count++;
        }
    }
}
