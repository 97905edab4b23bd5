package org.fase.analysis.engine.explicit;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.runtime.RunContext;

/** Looks for a state with neither an action nor a tau. Time never enables an action, so no time step is needed to get there. */
public final class NearestDeadlock {
    private NearestDeadlock() {}

    public static Optional<Run> find(TransitionGraph graph, RunContext context) {
        TransitionFilter actions = graph.actions();
        IntPredicate stuck = state -> !graph.hasTransition(state, actions);
        // Most graphs have none, and reading a finished one in order is far quicker than searching it.
        if (graph instanceof Rts && IntStream.range(0, graph.stateCount()).noneMatch(stuck)) {
            return Optional.empty();
        }
        return new BreadthFirstSearch(graph, context)
                .toState(Rts.INITIAL, actions, stuck)
                .map(Run::finite);
    }
}
