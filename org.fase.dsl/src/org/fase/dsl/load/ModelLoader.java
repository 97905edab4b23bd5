package org.fase.dsl.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblem;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.source.Position;
import org.fase.dsl.threads.LargeStack;
import org.fase.dsl.validation.LinkedFiles;

/** Reads, links and checks a model, for the command line and the editor alike. Any thread may call it. */
public final class ModelLoader {
    private ModelLoader() {}

    public static LoadedModel load(Path file) {
        return load(file, Map.of(), InputLimits.DEFAULT, CancelIndicator.NullImpl);
    }

    /**
     * Loads a file with its imports. Bad input never throws: it is among the result's problems. Positions name files
     * as the caller does, so they are absolute if {@code file} is.
     *
     * @param unsaved texts to take in place of files, which need not exist
     * @param cancel is asked from another thread
     * @throws java.util.concurrent.CancellationException if cancelled
     */
    public static LoadedModel load(Path file, Map<Path, String> unsaved, InputLimits limits, CancelIndicator cancel) {
        Path root = SourceReader.shorten(file);
        try {
            return LargeStack.call(() -> load(root, unsaved, limits, cancel, new ModelProblems()));
        } catch (OutOfMemoryError exhausted) {
            ModelProblems problems = new ModelProblems();
            String message = "There is not enough memory to read this model. Give Java more with -Xmx.";
            problems.error(Codes.OUT_OF_MEMORY, message, Position.startOf(root));
            return load(root, Map.of(root, ""), limits, cancel, problems);
        }
    }

    private static LoadedModel load(
            Path root, Map<Path, String> unsaved, InputLimits limits, CancelIndicator cancel, ModelProblems problems) {
        ImportWalk walk = new ImportWalk(new DiskFiles(unsaved, limits, cancel), cancel, problems);
        LinkedFiles linked = walk.linkFrom(root);
        List<ModelProblem> all = new ArrayList<>(linked.linkingProblems());
        all.addAll(linked.check(cancel));
        return new LoadedModel(linked.files(), linked.symbols(), walk.tried(), List.copyOf(all));
    }
}
