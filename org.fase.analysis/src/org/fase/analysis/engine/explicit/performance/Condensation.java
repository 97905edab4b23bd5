package org.fase.analysis.engine.explicit.performance;

import java.util.function.Function;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.StrongComponents;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.graph.response.ResponseProcess;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;

/** The two parts of an n-critical path, each with its cycles merged: up to the n-th request, and after it. */
record Condensation(LayerGraph graph, FinalDelays finalDelays) {
    static Condensation of(ResponseProcess process, RunContext context) {
        Rts rts = process.rts();
        TransitionFilter waiting = FinalDelays.waiting(rts);
        StrongComponents shared = StrongComponents.of(rts, waiting, context);
        // With no time step on a cycle, all cycles are of taus, and one search serves both parts.
        Function<TransitionFilter, StrongComponents> components =
                rts.hasTransition(rts.labelled(Label::isTimeStep).and(waiting).and(shared.inner()), context)
                        ? filter -> StrongComponents.of(rts, filter, context)
                        : filter -> shared;
        return new Condensation(
                new LayerGraph(rts, components, context), new FinalDelays(process, components, context));
    }
}
