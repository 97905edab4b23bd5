package org.fase.analysis.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.control.InputException;
import org.fase.analysis.graph.io.RtsFiles;
import org.fase.analysis.graph.io.RtsFormat;
import org.fase.analysis.result.Problem;
import org.fase.analysis.runtime.RunContext;

/** Opens a file as the kind of source that its extension names. */
public final class SourceFiles {
    private SourceFiles() {}

    /** @param unsaved texts to take in place of .pafas files */
    public static ModelSource open(Path file, Map<Path, String> unsaved, RunContext context) {
        return isSavedGraph(file)
                ? new SavedSource(file, RtsFiles.read(file, context))
                : PafasSource.load(file, unsaved, context);
    }

    /** The errors and warnings of a file and its imports. */
    public static List<Problem> check(Path file, Map<Path, String> unsaved, RunContext context) {
        if (!isSavedGraph(file)) {
            return ModelLoading.problems(ModelLoading.load(file, unsaved, context), context.limits());
        }
        try {
            RtsFiles.read(file, context);
            return List.of();
        } catch (InputException error) {
            return error.problems();
        }
    }

    public static boolean isSavedGraph(Path file) {
        return isSavedGraph(file.toString());
    }

    public static boolean isSavedGraph(String fileName) {
        return RtsFormat.of(fileName).equals(Optional.of(RtsFormat.RTS));
    }
}
