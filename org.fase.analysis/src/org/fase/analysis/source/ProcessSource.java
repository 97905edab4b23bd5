package org.fase.analysis.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fase.analysis.bisimulation.StrongBisimulation;
import org.fase.analysis.control.InputException;
import org.fase.analysis.explore.Scope;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Subgraph;
import org.fase.analysis.io.RtsFiles;
import org.fase.analysis.io.RtsFormat;
import org.fase.analysis.performance.ResponseProcess;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Problem;
import org.fase.analysis.work.Work;

/** Where graphs come from: a .pafas file with values for its constants, or a saved .rts file. Immutable. */
public abstract class ProcessSource {
    ProcessSource() {}

    /** @param unsaved texts to take in place of .pafas files */
    public static ProcessSource open(Path file, Map<Path, String> unsaved, Work work) {
        return isSaved(file) ? new SavedSource(file, RtsFiles.read(file, work)) : ModelSource.load(file, unsaved, work);
    }

    /** The errors and warnings of a file and its imports. */
    public static List<Problem> check(Path file, Work work) {
        if (!isSaved(file)) {
            return ModelFiles.problems(ModelFiles.load(file, Map.of(), work));
        }
        try {
            RtsFiles.read(file, work);
            return List.of();
        } catch (InputException error) {
            return error.problems();
        }
    }

    public static boolean isSaved(Path file) {
        return RtsFormat.of(file).equals(Optional.of(RtsFormat.RTS));
    }

    public abstract Path file();

    /** The absolute paths of the file and its imports. */
    public abstract Set<Path> files();

    public abstract List<Problem> warnings();

    public abstract Map<String, Long> constants();

    public abstract ProcessSource withConstants(Map<String, Long> values);

    /** The processes without parameters: the file's own, and then the imported ones. */
    public abstract List<String> processes();

    /** The file's own processes without parameters; if asked, only those that no other definition uses. */
    public abstract List<String> ownProcesses(boolean unusedOnly);

    /** A graph with at least the time steps of the kind needed. */
    public abstract Rts rts(String process, Scope scope, GraphKind needed, Work work);

    /** The process, or with an observer {@code P || O}. */
    public abstract ProcessTerm term(String process, Optional<String> observer, Work work);

    /** The kind of graph that {@link #rts} gives. */
    public abstract GraphKind kind();

    /** Whether {@link #rts} gives a minimized graph. */
    public abstract boolean isMinimized();

    /** The .pafas file that defines the processes, if it is known. */
    public abstract Optional<Path> origin();

    public ProcessGraph graph(String process, GraphKind kind, boolean minimize, Work work) {
        Rts rts = rts(process, minimize ? Scope.BISIMILAR : Scope.EXACT, kind, work);
        if (kind == GraphKind.REDUCED) {
            rts = Subgraph.of(rts, ResponseProcess.of(rts, process, work).filter(kind), work);
        } else if (kind == GraphKind.FULL_STEPS) {
            rts = Subgraph.of(rts, ResponseProcess.fullSteps(rts), work);
        }
        if (minimize) {
            rts = StrongBisimulation.minimize(rts, work);
        }
        return new ProcessGraph(rts, process, constants(), file(), kind, minimize || isMinimized() && kind == kind());
    }
}
