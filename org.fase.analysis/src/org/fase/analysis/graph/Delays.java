package org.fase.analysis.graph;

import java.util.function.IntUnaryOperator;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/** The most time steps on a path of a subgraph, from every state: longest paths over its strong components. */
public final class Delays {
    /** The delay of a state that can reach a cycle with a time step. */
    public static final int INFINITE = Integer.MAX_VALUE;

    private final Rts rts;
    private final TransitionFilter subgraph;
    private final TransitionFilter timeSteps;
    private final StrongComponents components;
    private final RunContext context;

    public Delays(Rts rts, TransitionFilter subgraph, RunContext context) {
        this(rts, subgraph, StrongComponents.of(rts, subgraph, context), context);
    }

    /** @param components those of the subgraph, or of a larger one that has no other cycles among its states */
    public Delays(Rts rts, TransitionFilter subgraph, StrongComponents components, RunContext context) {
        this(rts, subgraph, rts.labelled(Label::isTimeStep), components, context);
    }

    private Delays(
            Rts rts,
            TransitionFilter subgraph,
            TransitionFilter timeSteps,
            StrongComponents components,
            RunContext context) {
        this.rts = rts;
        this.subgraph = subgraph;
        this.timeSteps = timeSteps;
        this.components = components;
        this.context = context;
    }

    /** With other transitions in the place of the time steps: the most of those on a path. */
    public static Delays counting(TransitionFilter counted, Rts rts, TransitionFilter subgraph, RunContext context) {
        return new Delays(rts, subgraph, counted, StrongComponents.of(rts, subgraph, context), context);
    }

    /** The delays where a path may end in any state, and then gains that state's bonus. */
    public int[] withBonus(IntUnaryOperator bonus) {
        int[] delays = Memory.ints(rts.stateCount());
        int start = 0;
        while (start < rts.stateCount()) {
            int component = componentAt(start);
            int longest = 0;
            int end = start;
            for (; end < rts.stateCount() && componentAt(end) == component; end++) {
                context.visit();
                int state = components.stateAt(end);
                longest = Math.max(longest, Math.max(bonus.applyAsInt(state), longestFrom(state, delays)));
            }
            for (; start < end; start++) {
                delays[components.stateAt(start)] = longest;
            }
        }
        return delays;
    }

    /** The delays where a path may end with one of the exits, and then gains the given delay of that exit's target. */
    public int[] withExits(TransitionFilter exits, int[] afterwards) {
        return withBonus(state -> {
            int longest = 0;
            for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
                if (exits.keeps(state, transition)) {
                    longest = Math.max(longest, afterwards[rts.target(transition)]);
                }
            }
            return longest;
        });
    }

    /** The transitions of the subgraph that lie on longest paths, for states whose delays are finite. */
    public TransitionFilter longest(int[] delays) {
        return longest(rts, subgraph, timeSteps, delays);
    }

    /** As {@link #longest(int[])}, for a caller who keeps the delays but not the strong components. */
    public static TransitionFilter longest(Rts rts, TransitionFilter subgraph, int[] delays) {
        return longest(rts, subgraph, rts.labelled(Label::isTimeStep), delays);
    }

    private static TransitionFilter longest(
            Rts rts, TransitionFilter subgraph, TransitionFilter timeSteps, int[] delays) {
        return subgraph.and((source, transition) ->
                delays[source] == delays[rts.target(transition)] + (timeSteps.keeps(source, transition) ? 1 : 0));
    }

    /** Continues a path that ends in a state of infinite delay, to the nearest cycle with a time step. */
    public Run endlessRun(int[] lead, BreadthFirstSearch search) {
        TransitionFilter onCycles = subgraph.and(components.inner());
        int start = Run.endOf(lead, rts);
        int[] onwards =
                search.toTransition(start, subgraph, timeSteps.and(onCycles)).orElseThrow();
        return Run.lasso(rts, Run.concat(lead, onwards), search.cycleThrough(onwards[onwards.length - 1], onCycles));
    }

    private int componentAt(int position) {
        return components.componentOf(components.stateAt(position));
    }

    /** The states of its own component still have delay 0, so timeless transitions to them change nothing. */
    private int longestFrom(int state, int[] delays) {
        int longest = 0;
        for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
            if (subgraph.keeps(state, transition)) {
                longest = Math.max(longest, through(state, transition, delays));
            }
        }
        return longest;
    }

    private int through(int source, int transition, int[] delays) {
        int target = rts.target(transition);
        if (delays[target] == INFINITE || !timeSteps.keeps(source, transition)) {
            return delays[target];
        }
        return components.componentOf(source) == components.componentOf(target) ? INFINITE : delays[target] + 1;
    }
}
