package org.fase.analysis.graph;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.fase.analysis.runtime.RunContext;

/** The part of a graph in which a condition is true. Its paths are the stays. */
public final class StayGraph {
    private final Rts rts;
    private final BitSet inside;
    private final RunContext context;
    private final BreadthFirstSearch search;

    /** @param inside the states in which it is true */
    public StayGraph(Rts rts, BitSet inside, RunContext context) {
        this.rts = rts;
        this.inside = inside;
        this.context = context;
        this.search = new BreadthFirstSearch(rts, context);
    }

    public boolean isEmpty() {
        return inside.isEmpty();
    }

    public boolean contains(int state) {
        return inside.get(state);
    }

    /** The transitions from one of its states to another. */
    public TransitionFilter within() {
        return (source, transition) -> inside.get(source) && inside.get(rts.target(transition));
    }

    /** The states in which the condition has just become true, with the initial one if it is true there. */
    public BitSet entries() {
        BitSet entries = new BitSet();
        entries.set(Rts.INITIAL);
        for (int state = inside.nextClearBit(0); state < rts.stateCount(); state = inside.nextClearBit(state + 1)) {
            context.visit();
            for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
                entries.set(rts.target(transition));
            }
        }
        entries.and(inside);
        return entries;
    }

    /** A shortest run without time steps to one of its states that is a goal. There must be one. */
    public int[] leadTo(IntPredicate goal) {
        return search.toState(Rts.INITIAL, rts.actions(), state -> inside.get(state) && goal.test(state))
                .orElseThrow();
    }

    /** A run from the initial state, continued by the fewest actions that leave the stay at its end. There must be some. */
    public int[] untilLeft(int[] run) {
        return Run.concat(
                run,
                search.toState(Run.endOf(run, rts), rts.actions(), state -> !inside.get(state))
                        .orElseThrow());
    }

    /**
     * A shortest run without time steps to a state that no run leaves.
     *
     * @param components those of {@link #within}
     */
    public Optional<int[]> leadToTrap(StrongComponents components) {
        BitSet left = new BitSet();
        TransitionFilter leaving = (source, transition) ->
                !inside.get(rts.target(transition)) || left.get(components.componentOf(rts.target(transition)));
        // A transition never leads to a later component.
        for (int position = 0; position < rts.stateCount(); position++) {
            context.visit();
            int state = components.stateAt(position);
            if (inside.get(state) && rts.hasTransition(state, leaving)) {
                left.set(components.componentOf(state));
            }
        }
        IntPredicate isTrap = state -> !left.get(components.componentOf(state));
        return inside.stream().anyMatch(isTrap) ? Optional.of(leadTo(isTrap)) : Optional.empty();
    }

    /** After how many of its steps a run from the initial state begins the stay that it ends in. */
    public int startOfStay(int[] run) {
        int start = run.length;
        while (start > 0 && inside.get(rts.source(run[start - 1]))) {
            start--;
        }
        return start;
    }
}
