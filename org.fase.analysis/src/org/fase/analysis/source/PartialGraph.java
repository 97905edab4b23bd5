package org.fase.analysis.source;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.graph.LabelTable;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.RtsBuilder;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.graph.response.ResponseProcess;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.algorithm.BeyondRepertoireException;
import org.fase.analysis.semantics.explore.ExplorationMode;
import org.fase.analysis.semantics.explore.OnDemandGraph;

/**
 * The start of a graph that may be huge or infinite, explored one state at a time. States are numbered in the order in which they are
 * explored, so these states and their transitions keep their numbers as it grows. Immutable.
 */
public final class PartialGraph {
    private final WrittenProcess process;
    private final GraphKind kind;
    private final Limits limits;

    /** The explored states, as a new {@link OnDemandGraph} numbers them if it derives them in this order. */
    private final List<Integer> order;

    private final ProcessGraph graph;

    private PartialGraph(
            WrittenProcess process, GraphKind kind, Limits limits, List<Integer> order, ProcessGraph graph) {
        this.process = process;
        this.kind = kind;
        this.limits = limits;
        this.order = List.copyOf(order);
        this.graph = graph;
    }

    /** Only the initial state is explored. */
    static PartialGraph of(WrittenProcess process, GraphKind kind, RunContext context) {
        return BeyondRepertoireException.retrying(
                () -> explore(process, kind, List.of(Rts.INITIAL), known -> OptionalInt.empty(), context));
    }

    public ProcessGraph graph() {
        return graph;
    }

    /** @param next is asked again and again for a state of the graph so far that is not explored yet, until it gives none */
    public PartialGraph grown(Function<ProcessGraph, OptionalInt> next, Monitor monitor) {
        return BeyondRepertoireException.retrying(
                () -> explore(process, kind, order, next, new RunContext(limits, monitor)));
    }

    /** Starts afresh, as deriving more states would invalidate the terms of a graph that is still on show. */
    private static PartialGraph explore(
            WrittenProcess process,
            GraphKind kind,
            List<Integer> earlier,
            Function<ProcessGraph, OptionalInt> next,
            RunContext context) {
        OnDemandGraph derived =
                process.onDemand(kind == GraphKind.UNTIMED ? ExplorationMode.UNTIMED : ExplorationMode.EXACT, context);
        List<Integer> order = new ArrayList<>(earlier);
        order.forEach(derived::firstTransition);
        while (true) {
            context.checkCancelled();
            Rts known = derived.snapshot();
            ProcessGraph graph =
                    ProcessGraph.part(process, ofKind(known, kind, process.name(), context), kind, order.size());
            OptionalInt wanted = next.apply(graph);
            if (wanted.isEmpty()) {
                return new PartialGraph(process, kind, context.limits(), order, graph);
            }
            // The snapshot numbers the states in another way, but the transitions alike.
            int state = derived.target(IntStream.range(0, known.transitionCount())
                    .filter(transition -> known.target(transition) == wanted.getAsInt())
                    .findFirst()
                    .orElseThrow());
            derived.firstTransition(state);
            order.add(state);
        }
    }

    /** Without the time steps that this kind of graph lacks. Every state keeps its number. */
    private static Rts ofKind(Rts known, GraphKind kind, String name, RunContext context) {
        TransitionFilter kept = switch (kind) {
            case RTS, UNTIMED -> TransitionFilter.ALL;
            case REDUCED -> ResponseProcess.of(known, name, context).filter(kind);
            case FULL_STEPS -> known.fullSteps();
        };
        RtsBuilder builder = new RtsBuilder(LabelTable.of(known.labels()));
        for (int state = 0; state < known.stateCount(); state++) {
            for (int transition = known.firstTransition(state);
                    transition < known.endOfTransitions(state);
                    transition++) {
                if (kept.keeps(state, transition)) {
                    builder.addTransition(known.labelIndex(transition), known.target(transition));
                }
            }
            builder.endState();
        }
        return builder.build(known.terms());
    }
}
