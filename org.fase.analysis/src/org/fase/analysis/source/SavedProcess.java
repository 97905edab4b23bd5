package org.fase.analysis.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.graph.io.RtsHeader;
import org.fase.analysis.graph.io.SavedRts;
import org.fase.analysis.graph.response.PendingSplit;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.explore.ExplorationMode;
import org.fase.analysis.semantics.simulation.GraphState;
import org.fase.analysis.semantics.simulation.SimulationState;

/** The process whose graph a .rts file holds. */
record SavedProcess(String name, Path file, SavedRts saved) implements ProcessSource {
    @Override
    public Map<String, Long> constants() {
        return header().constants();
    }

    /** The file does not say which of them matter. */
    @Override
    public Map<String, Long> usedConstants() {
        return constants();
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public Optional<ProcessTerm> term(RunContext context) {
        return Optional.empty();
    }

    @Override
    public Rts rts(ExplorationMode mode, GraphKind needed, RunContext context) {
        Rts rts = saved.rts(needed);
        return mode != ExplorationMode.EXACT && header().properties().mergedPending()
                ? new PendingSplit(rts, context).rts()
                : rts;
    }

    @Override
    public TransitionGraph onDemand(GraphKind needed, RunContext context) {
        return saved.rts(needed);
    }

    @Override
    public SimulationState start(RunContext context) {
        return new GraphState(saved.rts(GraphKind.RTS), Rts.INITIAL);
    }

    @Override
    public RtsHeader header() {
        return saved.header();
    }
}
