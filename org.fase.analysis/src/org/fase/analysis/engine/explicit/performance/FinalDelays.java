package org.fase.analysis.engine.explicit.performance;

import java.util.function.Function;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Delays;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.StrongComponents;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.graph.response.ResponseProcess;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.RunContext;

/**
 * The end of an n-critical path: for each state with a pending request, the most time steps that can pass in the
 * reduced graph with no further request and without the last answer.
 */
final class FinalDelays {
    private final Rts rts;
    private final TransitionFilter allowed;
    private final int[] durations;

    FinalDelays(
            ResponseProcess process, Function<TransitionFilter, StrongComponents> componentsOf, RunContext context) {
        this.rts = process.rts();
        TransitionFilter waits = waiting(rts);
        TransitionFilter answers = rts.labelled(Label.OUT::equals);
        this.allowed = (source, transition) -> waits.keeps(source, transition)
                && process.pending(source) > (answers.keeps(source, transition) ? 1 : 0);
        this.durations = new Delays(rts, allowed, componentsOf.apply(allowed), context).withBonus(state -> 0);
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
        TransitionFilter tight = Delays.longest(rts, allowed, durations);
        TransitionFilter timeSteps = rts.labelled(Label::isTimeStep);
        IntList path = new IntList();
        for (int state = start; durations[state] > 0; state = rts.target(path.last())) {
            path.addAll(search.toTransition(state, tight, timeSteps).orElseThrow());
        }
        return path.toArray();
    }

    TransitionFilter allowed() {
        return allowed;
    }
}
