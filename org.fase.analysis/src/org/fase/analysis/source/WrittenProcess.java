package org.fase.analysis.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.SourceProperties;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.graph.io.RtsHeader;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.explore.ExplorationMode;
import org.fase.analysis.semantics.explore.Explorer;
import org.fase.analysis.semantics.explore.OnDemandGraph;
import org.fase.analysis.semantics.simulation.ProcessState;
import org.fase.analysis.semantics.simulation.SimulationState;

/** A process of a .pafas file. Each graph is explored afresh, and none is kept. */
record WrittenProcess(
        String name,
        Path file,
        Map<String, Long> constants,
        Map<String, Long> usedConstants,
        List<String> warnings,
        Function<RunContext, ProcessTerm> lowering)
        implements ProcessSource {
    @Override
    public Optional<ProcessTerm> term(RunContext context) {
        return Optional.of(lowering.apply(context));
    }

    @Override
    public Rts rts(ExplorationMode mode, GraphKind needed, RunContext context) {
        ProcessTerm process = lowering.apply(context);
        return Explorer.explore(process.terms(), process.term(), name, modeFor(needed, mode), context);
    }

    @Override
    public TransitionGraph onDemand(GraphKind needed, RunContext context) {
        return onDemand(modeFor(needed, ExplorationMode.BISIMILAR), context);
    }

    OnDemandGraph onDemand(ExplorationMode mode, RunContext context) {
        ProcessTerm process = lowering.apply(context);
        return new OnDemandGraph(process.terms(), process.term(), name, mode, context);
    }

    @Override
    public SimulationState start(RunContext context) {
        ProcessTerm process = lowering.apply(context);
        return ProcessState.initial(process.terms(), process.term(), context);
    }

    @Override
    public RtsHeader header() {
        return new RtsHeader(name, constants, Optional.of(file), GraphKind.RTS, false, SourceProperties.NONE);
    }

    private static ExplorationMode modeFor(GraphKind needed, ExplorationMode timed) {
        return needed == GraphKind.UNTIMED ? ExplorationMode.UNTIMED : timed;
    }
}
