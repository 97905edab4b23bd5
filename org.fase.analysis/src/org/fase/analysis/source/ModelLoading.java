package org.fase.analysis.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.control.Limit;
import org.fase.analysis.result.Problem;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.lowering.SyntaxOrigin;
import org.fase.dsl.load.InputLimits;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.load.ModelLoader;
import org.fase.dsl.problem.Codes;

/** Calls the language's loader, and puts what it finds in the terms of this module. */
final class ModelLoading {
    private ModelLoading() {}

    static LoadedModel load(Path file, Map<Path, String> unsaved, RunContext context) {
        InputLimits limits = new InputLimits(
                (int) context.limit(Limit.NESTING), context.limit(Limit.FILE_SIZE) * InputLimits.MEBIBYTE);
        LoadedModel model = ModelLoader.load(file, unsaved, limits, context.monitor()::isCancelled);
        if (model.problems().stream().anyMatch(problem -> problem.code().equals(Codes.OUT_OF_MEMORY))) {
            throw Memory.shortage();
        }
        return model;
    }

    static List<Problem> problems(LoadedModel model) {
        return model.problems().stream()
                .map(problem -> new Problem(
                        problem.isError() ? Problem.Severity.ERROR : Problem.Severity.WARNING,
                        problem.message(),
                        Optional.of(SyntaxOrigin.rangeOf(problem.position()))))
                .toList();
    }
}
