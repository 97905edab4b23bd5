package org.fase.analysis.graph;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/** Finds shortest paths. One object serves many searches, each at the cost of the states it visits. */
public final class BreadthFirstSearch {
    private static final int UNSEEN = 0;
    private static final int START = -1;

    private final TransitionGraph rts;
    private final RunContext context;

    /** For each state one more than the transition that reached it, or one of the two constants. */
    private int[] reachedBy;

    private final IntList queue = new IntList();

    public BreadthFirstSearch(TransitionGraph rts, RunContext context) {
        this.rts = rts;
        this.context = context;
        this.reachedBy = Memory.ints(rts.stateCount());
    }

    /** The transitions of a shortest path to a goal state; none if the start is one. */
    public Optional<int[]> toState(int start, TransitionFilter filter, IntPredicate goal) {
        if (goal.test(start)) {
            return Optional.of(new int[0]);
        }
        return toTransition(start, filter, (source, transition) -> goal.test(rts.target(transition)));
    }

    /** The transitions of a shortest path whose last one is a goal. The filter applies to that one too. */
    public Optional<int[]> toTransition(int start, TransitionFilter filter, TransitionFilter goal) {
        forgetLastSearch();
        reachedBy[start] = START;
        queue.add(start);
        for (int next = 0; next < queue.size(); next++) {
            context.visit();
            int state = queue.get(next);
            for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
                if (!filter.keeps(state, transition)) {
                    continue;
                }
                if (goal.keeps(state, transition)) {
                    return Optional.of(pathEndingIn(transition));
                }
                int target = rts.target(transition);
                if (target >= reachedBy.length) {
                    reachedBy = Memory.atLeast(reachedBy, target + 1L);
                }
                if (reachedBy[target] == UNSEEN) {
                    reachedBy[target] = transition + 1;
                    queue.add(target);
                }
            }
        }
        return Optional.empty();
    }

    /** A shortest cycle that starts with a transition known to lie on one. */
    public int[] cycleThrough(int transition, TransitionFilter filter) {
        return findCycleThrough(transition, filter).orElseThrow();
    }

    public Optional<int[]> findCycleThrough(int transition, TransitionFilter filter) {
        int source = rts.source(transition);
        return toState(rts.target(transition), filter, state -> state == source)
                .map(back -> Run.concat(new int[] {transition}, back));
    }

    private void forgetLastSearch() {
        while (!queue.isEmpty()) {
            reachedBy[queue.removeLast()] = UNSEEN;
        }
    }

    private int[] pathEndingIn(int last) {
        IntList backwards = new IntList();
        for (int entry = last + 1; entry != START; entry = reachedBy[rts.source(entry - 1)]) {
            backwards.add(entry - 1);
        }
        return backwards.toReversedArray();
    }
}
