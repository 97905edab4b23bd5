package org.fase.analysis.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.Limits;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.algorithm.BeyondRepertoireException;
import org.fase.analysis.semantics.explore.ExplorationMode;
import org.fase.analysis.semantics.explore.OnDemandGraph;
import org.fase.analysis.semantics.simulation.GraphState;
import org.fase.analysis.semantics.simulation.SimulatedRun;
import org.fase.analysis.semantics.simulation.WitnessMatch;

/** The graphs of a model, for drawing. They are built within the model's limits, and its monitor can cancel them. */
public final class Graphs {
    /** More than a diagram can show, and few enough to derive at once. */
    private static final int STATES_AROUND_A_RUN = 2_000;

    /** A graph within both bounds is explored in under a second. They are counts, so that every machine draws the same. */
    private static final long QUICK_STATES = 100_000;

    private static final long QUICK_WORK = 5_000_000;

    private final ModelSource source;
    private final RunContext context;

    public Graphs(ModelSource source, RunContext context) {
        this.source = source;
        this.context = context;
    }

    /**
     * The whole graph of a process, or of {@code P || O}. A saved graph that lacks the time steps asked for is given with
     * those it has.
     */
    public ProcessGraph whole(String process, Optional<String> observer, GraphKind kind, boolean minimize) {
        return explored(process(process, observer), kind.compareTo(kind()) < 0 ? kind() : kind, minimize, context);
    }

    private static ProcessGraph explored(ProcessSource process, GraphKind kind, boolean minimize, RunContext context) {
        return BeyondRepertoireException.retrying(() -> ProcessGraph.of(process, kind, minimize, context));
    }

    /** The whole graph if that takes only a moment, or if it is a saved one. Otherwise there is {@link #start}. */
    public Optional<ProcessGraph> wholeIfQuick(String process, Optional<String> observer, GraphKind kind) {
        if (!(process(process, observer) instanceof WrittenProcess written)) {
            return Optional.of(whole(process, observer, kind, false));
        }
        Limits few = context.limits().with(Limit.STATES, Math.min(QUICK_STATES, context.limit(Limit.STATES)));
        RunContext bounded = new RunContext(few, context.monitor());
        try {
            return bounded.meter().within(QUICK_WORK, () -> explored(written, kind, false, bounded));
        } catch (LimitException tooLarge) {
            return Optional.empty();
        }
    }

    /** The initial state of a graph, from which it can be explored bit by bit. */
    public PartialGraph start(String process, Optional<String> observer, GraphKind kind) {
        if (!(process(process, observer) instanceof WrittenProcess written)) {
            throw new InputException("a saved graph is read whole, so it cannot be explored bit by bit");
        }
        return PartialGraph.of(written, kind, context);
    }

    /**
     * The part of the paper's RTS that a run passes, and the states nearest to it. The process may be infinite or huge. A saved
     * graph is given whole. A very long run, or one with a long wait, is given alone, as a {@link RunGraph}.
     */
    public ProcessGraph around(String process, Optional<String> observer, Witness run) {
        if (!(process(process, observer) instanceof WrittenProcess written)) {
            return whole(process, observer, GraphKind.RTS, false);
        }
        if (RunGraph.isNeededFor(run)) {
            return ProcessGraph.part(written, new RunGraph(run).rts(), GraphKind.RTS, 0);
        }
        return BeyondRepertoireException.retrying(() -> around(written, run));
    }

    private ProcessGraph around(WrittenProcess written, Witness run) {
        OnDemandGraph graph = written.onDemand(ExplorationMode.EXACT, context);
        // Following the run derives its states, and asking for a state's transitions derives those.
        List<Step> steps = run.compact().steps();
        int defined = steps.size() - (run.role() == Witness.Role.ERROR ? 1 : 0);
        WitnessMatch.follow(new SimulatedRun(new GraphState(graph, Rts.INITIAL)), steps.subList(0, defined));
        int most = graph.derivedCount() + STATES_AROUND_A_RUN;
        for (int state = 0; state < graph.stateCount() && graph.derivedCount() < most; state++) {
            try {
                graph.firstTransition(state);
            } catch (InputException illDefined) {
                // The run may be the one that leads to this error. The state is drawn as one that is not explored.
                context.checkCancelled();
            }
        }
        return ProcessGraph.part(written, graph.snapshot(), GraphKind.RTS, graph.derivedCount());
    }

    /** The fullest kind of graph there is: the RTS, unless a smaller one was saved. */
    public GraphKind kind() {
        return source.kind();
    }

    /** The .pafas file that defines the processes, if it is known. */
    public Optional<Path> origin() {
        return source.origin();
    }

    private ProcessSource process(String process, Optional<String> observer) {
        return observer.map(name -> source.observed(process, name)).orElseGet(() -> source.process(process));
    }
}
