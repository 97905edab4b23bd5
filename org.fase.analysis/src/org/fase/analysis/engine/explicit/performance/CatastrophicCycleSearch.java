package org.fase.analysis.engine.explicit.performance;

import java.util.Optional;
import java.util.stream.IntStream;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Delays;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.graph.response.ResponseProcess;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/** Finds the least n for which an n-critical path can end in a catastrophic cycle, and such a path. Linear. */
final class CatastrophicCycleSearch {
    private static final int UNSEEN = Integer.MAX_VALUE;

    private final ResponseProcess process;
    private final Rts rts;
    private final LayerGraph graph;
    private final FinalDelays finalDelays;
    private final RunContext context;
    private final TransitionFilter fullSteps;

    CatastrophicCycleSearch(ResponseProcess process, LayerGraph graph, FinalDelays finalDelays, RunContext context) {
        this.process = process;
        this.rts = process.rts();
        this.graph = graph;
        this.finalDelays = finalDelays;
        this.context = context;
        this.fullSteps = rts.fullSteps();
    }

    Optional<WorstCycle> find() {
        if (graph.endless.isEmpty()
                && IntStream.range(0, rts.stateCount())
                        .noneMatch(state -> finalDelays.duration(state) == Delays.INFINITE)) {
            return Optional.empty();
        }
        int[] requests = Memory.ints(rts.stateCount(), UNSEEN);
        IntList entries = new IntList();
        entries.add(Rts.INITIAL);
        for (int count = 0; !entries.isEmpty(); count++) {
            IntList nextEntries = new IntList();
            if (scanLayer(entries, count, requests, nextEntries)) {
                return Optional.of(new WorstCycle(count + 1, runThrough(requests, count)));
            }
            entries = nextEntries;
        }
        return Optional.empty();
    }

    /** Gives the count to the new states that the open ones reach without a request. True if one can be fatal. */
    private boolean scanLayer(IntList open, int count, int[] requests, IntList nextEntries) {
        boolean fatal = false;
        while (!open.isEmpty()) {
            int state = open.removeLast();
            if (requests[state] != UNSEEN) {
                continue;
            }
            context.visit();
            requests[state] = count;
            for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
                if (fullSteps.keeps(state, transition)) {
                    fatal |= isFatal(state, transition);
                    (process.isRequest(transition) ? nextEntries : open).add(rts.target(transition));
                }
            }
        }
        return fatal;
    }

    /** Either the next request may never be answered, or time can pass for ever before it is taken. */
    private boolean isFatal(int source, int transition) {
        int target = rts.target(transition);
        if (process.isRequest(transition)) {
            return finalDelays.duration(target) == Delays.INFINITE;
        }
        return graph.kindOfTransition(transition) == LayerGraph.TIME && graph.nodeOf(source) == graph.nodeOf(target);
    }

    private Run runThrough(int[] requests, int count) {
        TransitionFilter fatal = (source, transition) -> requests[source] == count && isFatal(source, transition);
        TransitionFilter fewestRequests = (source, transition) -> fatal.keeps(source, transition)
                || requests[rts.target(transition)] == requests[source] + (process.isRequest(transition) ? 1 : 0);
        BreadthFirstSearch search = new BreadthFirstSearch(rts, context);
        int[] prefix = search.toTransition(Rts.INITIAL, fullSteps.and(fewestRequests), fatal)
                .orElseThrow();
        int last = prefix[prefix.length - 1];
        if (!process.isRequest(last)) {
            return Run.lasso(rts, prefix, search.cycleThrough(last, graph.withinNode()));
        }
        return new Delays(rts, finalDelays.allowed(), context).endlessRun(prefix, search);
    }
}
