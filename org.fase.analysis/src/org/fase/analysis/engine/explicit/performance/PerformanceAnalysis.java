package org.fase.analysis.engine.explicit.performance;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Optional;
import org.fase.analysis.engine.formula.ResponseFunction;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.response.ResponseProcess;
import org.fase.analysis.graph.response.TimeStop;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;

/** Answers the paper's questions about one response process. It sees only the finished graph. */
public final class PerformanceAnalysis {
    private final ResponseProcess process;
    private final RunContext context;
    private final LayerGraph graph;
    private final FinalDelays finalDelays;

    public PerformanceAnalysis(ResponseProcess process, RunContext context) {
        this.process = process;
        this.context = context;
        context.progress("Seeking catastrophic cycles", process.rts().stateCount(), "states");
        Condensation condensation = Condensation.of(process, context);
        this.graph = condensation.graph();
        this.finalDelays = condensation.finalDelays();
    }

    /** Empty if there is no catastrophic cycle and no cycle with a request. */
    public Optional<WorstCycle> worstCycle() {
        return WorstCycle.of(process, graph, finalDelays, context);
    }

    /** @param asked the n whose rp is wanted even if no formula is found */
    public ResponseFunction<?> responseFunction(Collection<BigInteger> asked) {
        return new ResponseFunction<>(
                new GraphLayers(graph, finalDelays, process.rts().stateCount(), context), asked, context);
    }

    /** From edges of the layer graph to transitions. A path that reaches its last request goes on as long as it can. */
    public Witness worstPath(Run path, boolean reachesLastRequest) {
        Rts rts = process.rts();
        BreadthFirstSearch search = new BreadthFirstSearch(rts, context);
        int[] prefix = graph.lift(Rts.INITIAL, path.prefix(), search);
        int start = end(Rts.INITIAL, prefix);
        int[] round = graph.lift(start, path.cycle(), search);
        int[] closing = search.toState(end(start, round), graph.withinNode(), state -> state == start)
                .orElseThrow();
        int[] suffix = graph.lift(start, path.suffix(), search);
        if (reachesLastRequest) {
            suffix = Run.concat(suffix, finalDelays.longestPath(end(start, suffix), search));
        }
        return rts.witness(
                round.length == 0
                        ? Run.finite(Run.concat(prefix, suffix))
                        : new Run(prefix, Run.concat(round, closing), path.repetitions(), suffix));
    }

    private int end(int start, int[] transitions) {
        return transitions.length == 0 ? start : process.rts().target(transitions[transitions.length - 1]);
    }

    /** @param kind the time steps that the graph has */
    public Optional<Run> timeStop(GraphKind kind) {
        return graph.hasTauCycle() ? TimeStop.find(process, kind, context) : Optional.empty();
    }
}
