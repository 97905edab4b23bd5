package org.fase.analysis.source;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.SourceProperties;
import org.fase.analysis.graph.Subgraph;
import org.fase.analysis.graph.bisimulation.StrongBisimulation;
import org.fase.analysis.graph.io.RtsHeader;
import org.fase.analysis.graph.response.ResponseProcess;
import org.fase.analysis.graph.response.TimeStop;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.explore.ExplorationMode;
import org.fase.analysis.semantics.simulation.WitnessMatch;

/**
 * One kind of graph of a process, and where it comes from.
 *
 * @param usedConstants those of the constants that the process depends on
 * @param explored the states below this number have all their transitions, and the others have none yet
 */
public record ProcessGraph(
        Rts rts,
        String process,
        Map<String, Long> constants,
        Map<String, Long> usedConstants,
        Path file,
        GraphKind kind,
        boolean minimized,
        SourceProperties properties,
        int explored) {
    /** Minimizing, by strong bisimulation, comes after the choice of graph. */
    public static ProcessGraph of(ProcessSource process, GraphKind kind, boolean minimize, RunContext context) {
        RtsHeader held = process.header();
        if (kind == held.graph() && !minimize) {
            return whole(
                    process,
                    process.rts(ExplorationMode.EXACT, kind, context),
                    kind,
                    held.minimized(),
                    held.properties());
        }
        Rts rts = process.rts(
                minimize || held.minimized() ? ExplorationMode.BISIMILAR : ExplorationMode.EXACT, kind, context);
        boolean timeCanStop = false;
        if (kind == GraphKind.REDUCED) {
            ResponseProcess response = ResponseProcess.of(rts, process.name(), context);
            timeCanStop = held.properties().timeCanStop()
                    || TimeStop.find(response, held.graph(), context).isPresent();
            rts = Subgraph.of(rts, response.filter(kind), context);
        } else if (kind == GraphKind.FULL_STEPS) {
            rts = Subgraph.of(rts, rts.fullSteps(), context);
        } else if (kind == GraphKind.UNTIMED && rts.labels().stream().anyMatch(Label::isTimeStep)) {
            rts = Subgraph.of(rts, rts.actions(), context);
        }
        Rts result = minimize ? StrongBisimulation.minimize(rts, context) : rts;
        boolean mergedPending = minimize
                && ResponseProcess.tryOf(result, context).isEmpty()
                && ResponseProcess.tryOf(rts, context).isPresent();
        return whole(process, result, kind, minimize, new SourceProperties(mergedPending, timeCanStop));
    }

    private static ProcessGraph whole(
            ProcessSource process, Rts rts, GraphKind kind, boolean minimized, SourceProperties properties) {
        return of(process, rts, kind, minimized, properties, rts.stateCount());
    }

    static ProcessGraph part(ProcessSource process, Rts rts, GraphKind kind, int explored) {
        return of(process, rts, kind, false, SourceProperties.NONE, explored);
    }

    private static ProcessGraph of(
            ProcessSource process,
            Rts rts,
            GraphKind kind,
            boolean minimized,
            SourceProperties properties,
            int explored) {
        return new ProcessGraph(
                rts,
                process.name(),
                process.constants(),
                process.usedConstants(),
                process.file(),
                kind,
                minimized,
                properties,
                explored);
    }

    /** Empty if this is not the whole graph of a response process. */
    public Optional<ResponseProcess> asResponseProcess(RunContext context) {
        return isWhole() ? ResponseProcess.tryOf(rts, context) : Optional.empty();
    }

    /** @throws org.fase.analysis.control.InputException if the graph lacks a step of the witness, as a minimized one may */
    public GraphRun locate(Witness witness, RunContext context) {
        Run run = rts.terms() instanceof RunGraph alone
                ? alone.locate(witness, rts)
                : WitnessMatch.inGraph(rts, witness, context);
        return new GraphRun(run, witness.role());
    }

    /** Whether a long wait is one transition here, and not one for each unit. */
    public boolean isOneRun() {
        return rts.terms() instanceof RunGraph;
    }

    /** False for the part of a graph around a run, or near its initial state. */
    public boolean isWhole() {
        return explored == rts.stateCount();
    }
}
