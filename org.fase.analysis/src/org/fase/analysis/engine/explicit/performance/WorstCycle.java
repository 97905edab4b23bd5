package org.fase.analysis.engine.explicit.performance;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.StrongComponents;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.graph.response.PendingSplit;
import org.fase.analysis.graph.response.ResponseProcess;
import org.fase.analysis.result.CatastrophicCycle;
import org.fase.analysis.result.Deadlock;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;

/**
 * The cycle that decides a response process's performance: a catastrophic one if there is any, or else a bad one.
 *
 * @param from for a catastrophic cycle, the least n with rp(n) infinite; for a bad cycle 0
 */
public record WorstCycle(int from, Run run) {
    /** Empty if there is no catastrophic cycle and no cycle with a request. */
    public static Optional<WorstCycle> of(ResponseProcess process, RunContext context) {
        Condensation condensation = Condensation.of(process, context);
        return of(process, condensation.graph(), condensation.finalDelays(), context);
    }

    static Optional<WorstCycle> of(
            ResponseProcess process, LayerGraph graph, FinalDelays finalDelays, RunContext context) {
        return new CatastrophicCycleSearch(process, graph, finalDelays, context)
                .find()
                .or(() -> badCycle(process, graph, context));
    }

    /** The result for a catastrophic cycle of the named process. */
    public CatastrophicCycle asCatastrophic(Rts rts, String process) {
        Witness witness = rts.witness(run);
        List<String> unbounded = witness.initialComponents().isEmpty() ? possibleWhileOnlyTimePasses(rts) : List.of();
        return new CatastrophicCycle(
                from,
                witness,
                unbounded.isEmpty() ? Optional.empty() : Optional.of(new Deadlock.Waiting(process, unbounded)));
    }

    private List<String> possibleWhileOnlyTimePasses(Rts rts) {
        if (!IntStream.of(run.cycle())
                .mapToObj(rts::label)
                .allMatch(label -> label.isTimeStep() && label.urgent().isEmpty())) {
            return List.of();
        }
        int state = rts.source(run.cycle()[0]);
        return IntStream.range(rts.firstTransition(state), rts.endOfTransitions(state))
                .mapToObj(rts::label)
                .filter(label -> !label.isTimeStep())
                .map(label -> label.action().isEmpty() ? label.toString() : label.action())
                .distinct()
                .toList();
    }

    /** For the minimized graph of a response process, in which states with different pending requests were merged. */
    public static Optional<WorstCycle> ofMerged(Rts merged, RunContext context) {
        PendingSplit split = new PendingSplit(merged, context);
        return ResponseProcess.tryOf(split.rts(), context)
                .flatMap(process -> of(process, context))
                .map(cycle -> new WorstCycle(cycle.from(), split.merge(cycle.run())));
    }

    public boolean catastrophic() {
        return from > 0;
    }

    /** Of all the bad cycles, a shortest one through the request that is nearest to the initial state. */
    private static Optional<WorstCycle> badCycle(ResponseProcess process, LayerGraph graph, RunContext context) {
        Rts rts = process.rts();
        Howard howard = new Howard(graph, graph.nodeOf(Rts.INITIAL), context);
        if (!howard.foundCycle()) {
            return Optional.empty();
        }
        TransitionFilter fullSteps = rts.fullSteps();
        TransitionFilter tight = (source, transition) -> fullSteps.keeps(source, transition)
                && howard.isTight(
                        graph.nodeOf(source), graph.kindOfTransition(transition), graph.nodeOf(rts.target(transition)));
        BreadthFirstSearch search = new BreadthFirstSearch(rts, context);
        TransitionFilter requests = rts.labelled(Label.IN::equals).and(tight);
        // The nearest tight request is nearly always on a cycle, and trying it is far cheaper than finding all that
        // are.
        return lasso(rts, requests, tight, search)
                .or(() -> lasso(
                        rts, StrongComponents.of(rts, tight, context).inner().and(requests), tight, search))
                .map(run -> new WorstCycle(0, run));
    }

    /** To the nearest of the requests and round a tight cycle through it, if there is one. */
    private static Optional<Run> lasso(
            Rts rts, TransitionFilter requests, TransitionFilter tight, BreadthFirstSearch search) {
        int[] prefix =
                search.toTransition(Rts.INITIAL, rts.fullSteps(), requests).orElseThrow();
        return search.findCycleThrough(prefix[prefix.length - 1], tight).map(cycle -> Run.lasso(rts, prefix, cycle));
    }
}
