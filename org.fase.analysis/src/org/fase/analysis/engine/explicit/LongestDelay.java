package org.fase.analysis.engine.explicit;

import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Delays;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;

/**
 * The paper's p(P, O).
 *
 * @param performance the most full time steps before {@code omega}
 * @param witness a shortest run with that many, or a run into a cycle with a time step if they are infinite
 */
public record LongestDelay(Count performance, Run witness) {
    /** @param system the graph of {@code P || O}; its conditional time steps are ignored */
    public static LongestDelay of(Rts system, RunContext context) {
        TransitionFilter beforeSuccess = system.labelled(
                label -> !label.equals(Label.OMEGA) && label.kind() != Label.Kind.CONDITIONAL_TIME_STEP);
        Delays paths = new Delays(system, beforeSuccess, context);
        int[] delays = paths.withBonus(state -> 0);
        BreadthFirstSearch search = new BreadthFirstSearch(system, context);
        if (delays[Rts.INITIAL] == Delays.INFINITE) {
            return new LongestDelay(Count.INFINITE, paths.endlessRun(new int[0], search));
        }
        int[] path = search.toState(Rts.INITIAL, paths.longest(delays), state -> delays[state] == 0)
                .orElseThrow();
        return new LongestDelay(Count.of(delays[Rts.INITIAL]), Run.finite(path));
    }
}
