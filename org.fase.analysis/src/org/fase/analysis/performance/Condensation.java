package org.fase.analysis.performance;

import java.util.function.Function;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.StrongComponents;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.result.Label;
import org.fase.analysis.work.Work;

/** The two parts of an n-critical path, each with its cycles merged: up to the n-th request, and after it. */
record Condensation(LayerGraph graph, Tails tails) {
    static Condensation of(ResponseProcess process, Work work) {
        Rts rts = process.rts();
        TransitionFilter waiting = Tails.waiting(rts);
        StrongComponents shared = StrongComponents.of(rts, waiting, work);
        // With no time step on a cycle, all cycles are of taus, and one search serves both parts.
        Function<TransitionFilter, StrongComponents> components =
                rts.hasTransition(rts.labelled(Label::isTimeStep).and(waiting).and(shared.inner()), work)
                        ? filter -> StrongComponents.of(rts, filter, work)
                        : filter -> shared;
        return new Condensation(new LayerGraph(rts, components, work), new Tails(process, components, work));
    }
}
