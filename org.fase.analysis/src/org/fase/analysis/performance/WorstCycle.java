package org.fase.analysis.performance;

import java.util.Optional;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.StrongComponents;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.result.Label;
import org.fase.analysis.work.Work;

/**
 * The cycle that decides a response process's performance: a catastrophic one if there is any, or else a bad one.
 *
 * @param from for a catastrophic cycle, the least n with rp(n) infinite; for a bad cycle 0
 */
public record WorstCycle(int from, Run run) {
    /** Empty if there is no catastrophic cycle and no cycle with a request. */
    public static Optional<WorstCycle> of(ResponseProcess process, Work work) {
        return of(process, new LayerGraph(process.rts(), work), new Tails(process, work), work);
    }

    static Optional<WorstCycle> of(ResponseProcess process, LayerGraph graph, Tails tails, Work work) {
        return new CatastrophicCycleSearch(process, graph, tails, work).find().or(() -> badCycle(process, graph, work));
    }

    public boolean catastrophic() {
        return from > 0;
    }

    /** Of all the bad cycles, a shortest one through the request that is nearest to the initial state. */
    private static Optional<WorstCycle> badCycle(ResponseProcess process, LayerGraph graph, Work work) {
        Rts rts = process.rts();
        Howard howard = new Howard(graph, graph.nodeOf(Rts.INITIAL), work);
        if (!howard.foundCycle()) {
            return Optional.empty();
        }
        TransitionFilter fullSteps = ResponseProcess.fullSteps(rts);
        TransitionFilter tight = (source, transition) -> fullSteps.keeps(source, transition)
                && howard.isTight(
                        graph.nodeOf(source), graph.kindOfTransition(transition), graph.nodeOf(rts.target(transition)));
        TransitionFilter onBadCycle =
                StrongComponents.of(rts, tight, work).inner().and(tight);
        BreadthFirstSearch search = new BreadthFirstSearch(rts, work);
        int[] prefix = search.toTransition(
                        Rts.INITIAL, fullSteps, rts.labelled(Label.IN::equals).and(onBadCycle))
                .orElseThrow();
        int[] cycle = search.cycleThrough(prefix[prefix.length - 1], onBadCycle);
        return Optional.of(new WorstCycle(0, Run.lasso(rts, prefix, cycle)));
    }
}
