package org.fase.analysis.performance;

import java.util.function.Function;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.StrongComponents;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.result.Label;
import org.fase.analysis.work.IntList;
import org.fase.analysis.work.Memory;
import org.fase.analysis.work.Work;

/**
 * The end of an n-critical path: for each state with a pending request, the most time steps that can pass in the
 * reduced graph with no further request and without the last answer.
 */
final class Tails {
    static final int INFINITE = Integer.MAX_VALUE;

    private final Rts rts;
    private final TransitionFilter timeSteps;
    private final TransitionFilter allowed;
    private final int[] durations;

    Tails(ResponseProcess process, Function<TransitionFilter, StrongComponents> componentsOf, Work work) {
        this.rts = process.rts();
        this.timeSteps = rts.labelled(Label::isTimeStep);
        TransitionFilter waits = waiting(rts);
        TransitionFilter answers = rts.labelled(Label.OUT::equals);
        this.allowed = (source, transition) -> waits.keeps(source, transition)
                && process.pending(source) > (answers.keeps(source, transition) ? 1 : 0);
        this.durations = Memory.ints(rts.stateCount());
        StrongComponents components = componentsOf.apply(allowed);
        int start = 0;
        while (start < rts.stateCount()) {
            work.tick(start);
            start = measure(components, start);
        }
    }

    /** All but requests and the time steps that cannot refuse an answer. */
    static TransitionFilter waiting(Rts rts) {
        return rts.labelled(label -> !label.equals(Label.IN) && !label.urgent().contains(Label.OUT.action()));
    }

    int duration(int state) {
        return durations[state];
    }

    /** Transitions from the state with as many time steps as its finite duration. */
    int[] longestPath(int start, BreadthFirstSearch search) {
        TransitionFilter tight = allowed.and((source, transition) ->
                durations[source] == durations[rts.target(transition)] + (timeSteps.keeps(source, transition) ? 1 : 0));
        IntList path = new IntList();
        for (int state = start; durations[state] > 0; state = rts.target(path.last())) {
            path.addAll(search.toTransition(state, tight, timeSteps).orElseThrow());
        }
        return path.toArray();
    }

    TransitionFilter allowed() {
        return allowed;
    }

    /** Measures the component whose states start at that position, and returns where the next one starts. */
    private int measure(StrongComponents components, int start) {
        int component = components.componentOf(components.stateAt(start));
        int end = start;
        long longest = 0;
        for (; end < rts.stateCount() && components.componentOf(components.stateAt(end)) == component; end++) {
            int state = components.stateAt(end);
            for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
                if (allowed.keeps(state, transition)) {
                    int target = rts.target(transition);
                    long length = durations[target];
                    if (timeSteps.keeps(state, transition)) {
                        length = components.componentOf(target) == component ? INFINITE : length + 1;
                    }
                    longest = Math.max(longest, length);
                }
            }
        }
        for (int position = start; position < end; position++) {
            durations[components.stateAt(position)] = (int) Math.min(longest, INFINITE);
        }
        return end;
    }
}
