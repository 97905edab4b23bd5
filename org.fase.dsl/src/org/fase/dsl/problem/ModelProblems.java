package org.fase.dsl.problem;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.diagnostics.Severity;
import org.fase.dsl.source.Position;

/** Collects problems, up to a number that a person might read. */
public final class ModelProblems {
    /** The most errors that are kept, and the most warnings. */
    public static final int LIMIT = 200;

    private final List<ModelProblem> found = new ArrayList<>();
    private int errors;
    private int warnings;

    public void error(String code, String message, Position position, String... data) {
        if (acceptsErrors()) {
            add(++errors, new ModelProblem(Severity.ERROR, code, message, position, List.of(data)));
        }
    }

    public void warning(String code, String message, Position position, String... data) {
        if (acceptsWarnings()) {
            add(++warnings, new ModelProblem(Severity.WARNING, code, message, position, List.of(data)));
        }
    }

    /** Adds what another collector has found, which counts against this one's limit. */
    public void addAll(List<ModelProblem> others) {
        for (ModelProblem problem : others) {
            if (problem.isError() ? acceptsErrors() : acceptsWarnings()) {
                add(problem.isError() ? ++errors : ++warnings, problem);
            }
        }
    }

    /** Lets a check skip costly work on a message that would be dropped. */
    public boolean acceptsErrors() {
        return errors <= LIMIT;
    }

    /** See {@link #acceptsErrors()}. */
    public boolean acceptsWarnings() {
        return warnings <= LIMIT;
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    public List<ModelProblem> list() {
        return List.copyOf(found);
    }

    private void add(int count, ModelProblem problem) {
        if (count <= LIMIT) {
            found.add(problem);
            return;
        }
        String message = "There are more than " + LIMIT + (problem.isError() ? " errors" : " warnings")
                + "; the rest are not shown.";
        found.add(
                new ModelProblem(problem.severity(), Codes.TOO_MANY_PROBLEMS, message, problem.position(), List.of()));
    }
}
