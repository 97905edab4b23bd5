package org.fase.analysis.engine.explicit;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.engine.explicit.preorder.RefusalTraceInclusion;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.explore.ExplorationMode;
import org.fase.analysis.source.ProcessSource;

/** Looks for a trace of one process that another lacks. What it explores of a process serves the later pairs too. */
public final class TraceInclusion {
    /** Why no other engine decides the faster-than preorder. */
    public static final String ONLY_EXPLICIT = "it cannot compare refusal traces";

    private final GraphKind kind;
    private final ListedGraphs listed;
    private final RunContext context;
    private final Map<ProcessSource, TransitionGraph> onDemand = new IdentityHashMap<>();
    private final Map<ProcessSource, Rts> whole = new IdentityHashMap<>();

    private TraceInclusion(GraphKind kind, ListedGraphs listed, RunContext context) {
        this.kind = kind;
        this.listed = listed;
        this.context = context;
    }

    static TraceInclusion ofVisibleActions(RunContext context) {
        return new TraceInclusion(GraphKind.UNTIMED, ListedGraphs.NONE, context);
    }

    public static TraceInclusion ofRefusalTraces(ListedGraphs listed, RunContext context) {
        return new TraceInclusion(GraphKind.RTS, listed, context);
    }

    /** A run of left whose trace right lacks, with the fewest labels other than tau. */
    public Optional<Witness> counterexample(ProcessSource left, ProcessSource right) {
        return RefusalTraceInclusion.counterexample(
                graphOf(left), graphOf(right), () -> wholeOf(left), () -> wholeOf(right), context);
    }

    /** As far as it is explored. */
    TransitionGraph graphOf(ProcessSource process) {
        listed.find(process).ifPresent(graph -> whole.put(process, graph));
        return whole.containsKey(process)
                ? whole.get(process)
                : onDemand.computeIfAbsent(process, key -> key.onDemand(kind, context));
    }

    private Rts wholeOf(ProcessSource process) {
        return whole.computeIfAbsent(process, key -> key.rts(ExplorationMode.BISIMILAR, kind, context));
    }
}
