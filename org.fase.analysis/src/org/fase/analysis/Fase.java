package org.fase.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.engine.schedule.Portfolio;
import org.fase.analysis.result.Problem;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.SourceFiles;
import org.fase.analysis.source.SvgWriter;

/**
 * The way into FASE from Java: load a {@link Model}, and ask it.
 *
 * <p>Anything here and in {@code Model} may throw an {@link InputException} for bad input, a {@link org.fase.analysis.control.LimitException} at
 * a limit or when memory runs short, and a {@link java.util.concurrent.CancellationException} once the monitor cancels.
 */
public final class Fase {
    private Fase() {}

    /** Loads a .pafas file with its imports, or a saved .rts file, under the default limits. */
    public static Model load(Path file) {
        return load(file, Map.of(), Limits.DEFAULT, Monitor.NONE);
    }

    /**
     * Loads a file. The limits and the monitor also apply to all that is asked of the model.
     *
     * @param unsaved texts to take in place of .pafas files, which need not exist
     */
    public static Model load(Path file, Map<Path, String> unsaved, Limits limits, Monitor monitor) {
        RunContext context = new RunContext(limits, monitor);
        return new Model(
                Memory.guarded(() -> SourceFiles.open(file, unsaved, context)),
                new Portfolio(EngineChoice.AUTO, context));
    }

    /** The errors and warnings that the editor would show for the file and its imports. */
    public static List<Problem> check(Path file, Limits limits, Monitor monitor) {
        return check(file, Map.of(), limits, monitor);
    }

    /** The same, with texts to take in place of .pafas files. */
    public static List<Problem> check(Path file, Map<Path, String> unsaved, Limits limits, Monitor monitor) {
        return Memory.guarded(() -> SourceFiles.check(file, unsaved, new RunContext(limits, monitor)));
    }

    /** Whether {@link #load} takes a file of that name for a saved graph, and not for a .pafas file. */
    public static boolean isSavedGraph(String fileName) {
        return SourceFiles.isSavedGraph(fileName);
    }

    /** Draws rp of the results in one chart, as an SVG file. */
    public static void chart(List<ResponsePerformance> results, Path file) {
        try {
            SvgWriter.installed().writeChart(results, file);
        } catch (IOException failure) {
            throw new InputException(failure.getMessage());
        }
    }
}
