package org.fase.analysis.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fase.analysis.bisimulation.StrongBisimulation;
import org.fase.analysis.control.InputException;
import org.fase.analysis.explore.ExplorationMode;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.SourceProperties;
import org.fase.analysis.graph.Subgraph;
import org.fase.analysis.io.RtsFiles;
import org.fase.analysis.io.RtsFormat;
import org.fase.analysis.performance.ResponseProcess;
import org.fase.analysis.performance.TimeStop;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Problem;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.simulation.SimulationState;

/** Where graphs come from: a .pafas file with values for its constants, or a saved .rts file. Immutable. */
public abstract class ProcessSource {
    ProcessSource() {}

    /** @param unsaved texts to take in place of .pafas files */
    public static ProcessSource open(Path file, Map<Path, String> unsaved, RunContext context) {
        return isSaved(file)
                ? new SavedSource(file, RtsFiles.read(file, context))
                : ModelSource.load(file, unsaved, context);
    }

    /** The errors and warnings of a file and its imports. */
    public static List<Problem> check(Path file, Map<Path, String> unsaved, RunContext context) {
        if (!isSaved(file)) {
            return ModelLoading.problems(ModelLoading.load(file, unsaved, context));
        }
        try {
            RtsFiles.read(file, context);
            return List.of();
        } catch (InputException error) {
            return error.problems();
        }
    }

    public static boolean isSaved(Path file) {
        return isSaved(file.toString());
    }

    public static boolean isSaved(String fileName) {
        return RtsFormat.of(fileName).equals(Optional.of(RtsFormat.RTS));
    }

    public abstract Path file();

    /** The absolute paths of the file and its imports. */
    public abstract Set<Path> files();

    public abstract List<Problem> warnings();

    public abstract Map<String, Long> constants();

    public abstract ProcessSource withConstants(Map<String, Long> values);

    /** The source in which each process P stands for {@code P || O}. */
    public abstract ProcessSource observedBy(String observer);

    /** The processes without parameters: the file's own, and then the imported ones. */
    public abstract List<String> processes();

    /** The file's own processes without parameters; if asked, only those that no other definition uses. */
    public abstract List<String> ownProcesses(boolean unusedOnly);

    /** A graph with at least the time steps of the kind needed. */
    public abstract Rts rts(String process, ExplorationMode scope, GraphKind needed, RunContext context);

    /** The initial state, from which to derive others on demand. */
    public abstract SimulationState start(String process, RunContext context);

    /** The kind of graph that {@link #rts} gives. */
    public abstract GraphKind kind();

    /** Whether the exact graph that {@link #rts} gives is a minimized one. */
    public abstract boolean isMinimized();

    /** What the graph that {@link #rts} gives may not show. */
    public abstract SourceProperties hiddenFacts();

    /** The .pafas file that defines the processes, if it is known. */
    public abstract Optional<Path> origin();

    public ProcessGraph graph(String process, GraphKind kind, boolean minimize, RunContext context) {
        if (kind == kind() && !minimize) {
            Rts held = rts(process, ExplorationMode.EXACT, kind, context);
            return new ProcessGraph(held, nameOf(process), constants(), file(), kind, isMinimized(), hiddenFacts());
        }
        Rts rts = rts(
                process, minimize || isMinimized() ? ExplorationMode.BISIMILAR : ExplorationMode.EXACT, kind, context);
        boolean timeCanStop = false;
        if (kind == GraphKind.REDUCED) {
            ResponseProcess response = ResponseProcess.of(rts, nameOf(process), context);
            timeCanStop = hiddenFacts().timeCanStop()
                    || TimeStop.warning(response, kind(), context).isPresent();
            rts = Subgraph.of(rts, response.filter(kind), context);
        } else if (kind == GraphKind.FULL_STEPS) {
            rts = Subgraph.of(rts, ResponseProcess.fullSteps(rts), context);
        }
        Rts result = minimize ? StrongBisimulation.minimize(rts, context) : rts;
        boolean mergedPending = minimize
                && ResponseProcess.tryOf(result, context).isEmpty()
                && ResponseProcess.tryOf(rts, context).isPresent();
        SourceProperties hidden = new SourceProperties(mergedPending, timeCanStop);
        return new ProcessGraph(result, nameOf(process), constants(), file(), kind, minimize, hidden);
    }

    /** What results and messages call the process. */
    public String nameOf(String process) {
        return process;
    }
}
