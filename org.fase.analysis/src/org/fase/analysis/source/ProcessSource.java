package org.fase.analysis.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.graph.io.RtsHeader;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.explore.ExplorationMode;
import org.fase.analysis.semantics.simulation.SimulationState;

/** One process, with the constants fixed: what an engine is asked about. Immutable. */
public sealed interface ProcessSource permits WrittenProcess, SavedProcess {
    /** What results and messages call the process. */
    String name();

    /** The file that was loaded. */
    Path file();

    /** All constants of the model. */
    Map<String, Long> constants();

    /** The constants that the process depends on. */
    Map<String, Long> usedConstants();

    /** About the expression that names the process, such as a relabelling of an action that it lacks. */
    List<String> warnings();

    /** Lowered afresh for each call. Empty for a saved graph, which has no terms to derive from. */
    Optional<ProcessTerm> term(RunContext context);

    /** A graph with at least the time steps of the kind needed. */
    Rts rts(ExplorationMode mode, GraphKind needed, RunContext context);

    /** As {@link #rts}, up to bisimilarity, but explored only as far as it is read. */
    TransitionGraph onDemand(GraphKind needed, RunContext context);

    /** The initial state, from which to derive others one step at a time. */
    SimulationState start(RunContext context);

    /** Which graph {@link #rts} gives at its most exact, and where it comes from. */
    RtsHeader header();
}
