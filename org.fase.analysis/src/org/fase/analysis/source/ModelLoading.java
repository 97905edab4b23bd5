package org.fase.analysis.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.Limits;
import org.fase.analysis.result.Problem;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.lowering.SyntaxOrigin;
import org.fase.dsl.load.InputLimits;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.load.ModelLoader;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblem;

/** Calls the language's loader, and puts what it finds in the terms of this module. */
final class ModelLoading {
    private static final Map<String, Limit> LIMITS_BY_CODE =
            Map.of(Codes.NESTING_LIMIT, Limit.NESTING, Codes.FILE_SIZE_LIMIT, Limit.FILE_SIZE);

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

    static List<Problem> problems(LoadedModel model, Limits limits) {
        return model.problems().stream()
                .map(problem -> new Problem(
                        problem.isError() ? Problem.Severity.ERROR : Problem.Severity.WARNING,
                        problem.message(),
                        Optional.of(SyntaxOrigin.rangeOf(problem.position())),
                        limitOption(problem, limits)))
                .toList();
    }

    /** The limit on the input that the problem is about, unless it is at its maximum. */
    private static Optional<String> limitOption(ModelProblem problem, Limits limits) {
        return Optional.ofNullable(LIMITS_BY_CODE.get(problem.code()))
                .filter(limit -> limits.get(limit) < limit.maximum())
                .map(Limit::option);
    }
}
