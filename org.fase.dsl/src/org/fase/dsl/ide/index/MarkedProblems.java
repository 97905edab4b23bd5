package org.fase.dsl.ide.index;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblem;
import org.fase.dsl.scoping.ModelFile;
import org.fase.dsl.source.Position;
import org.fase.dsl.source.Positions;
import org.fase.dsl.source.SourceText;

/** The problems to mark in a model's root file. */
public final class MarkedProblems {
    private MarkedProblems() {}

    /**
     * Its own problems, and an error on each import that brings errors with it.
     *
     * @param whereLimitsAreSet a sentence that follows the message about a limit
     */
    public static List<MarkedProblem> of(LoadedModel model, String whereLimitsAreSet) {
        Fixes fixes = new Fixes(model);
        List<MarkedProblem> problems = new ArrayList<>();
        for (ModelProblem problem : model.problems()) {
            if (problem.position().file().equals(model.file())) {
                boolean isLimit =
                        List.of(Codes.NESTING_LIMIT, Codes.FILE_SIZE_LIMIT).contains(problem.code());
                String message = problem.message() + (isLimit ? " " + whereLimitsAreSet : "");
                problems.add(at(problem.position(), problem.isError(), message, fixes.of(problem)));
            }
        }
        ModelFile.of(model.root())
                .imports()
                .forEach((statement, file) -> firstErrorSeenBy(file, model)
                        .ifPresent(error ->
                                problems.add(at(Positions.ofName(statement), true, imported(error), List.of()))));
        return List.copyOf(problems);
    }

    private static Optional<ModelProblem> firstErrorSeenBy(ModelFile imported, LoadedModel model) {
        Set<Path> seen = model.models().stream()
                .filter(each -> each != model.root() && imported.sees(ModelFile.of(each)))
                .map(each -> SourceText.of(each).file())
                .collect(Collectors.toSet());
        return model.problems().stream()
                .filter(problem ->
                        problem.isError() && seen.contains(problem.position().file()))
                .findFirst();
    }

    private static String imported(ModelProblem error) {
        return "In " + error.position().file().getFileName() + ", line "
                + error.position().line() + ": " + error.message();
    }

    private static MarkedProblem at(Position position, boolean isError, String message, List<Fix> fixes) {
        return new MarkedProblem(isError, message, position.line(), Span.of(position), fixes);
    }
}
