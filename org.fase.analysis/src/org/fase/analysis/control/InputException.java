package org.fase.analysis.control;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fase.analysis.result.ErrorRun;
import org.fase.analysis.result.Problem;
import org.fase.analysis.result.SourceRange;

/** The model, a file or an argument is wrong. */
public class InputException extends FaseException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public InputException(String message) {
        this(List.of(new Problem(Problem.Severity.ERROR, message, Optional.empty())));
    }

    public InputException(String message, SourceRange range) {
        this(List.of(new Problem(Problem.Severity.ERROR, message, Optional.of(range))));
    }

    public InputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    /** The errors, at least one. */
    public List<Problem> problems() {
        return problems;
    }

    /** The same error, with the run of a process that leads to it. A run without steps says nothing, and is left out. */
    public InputException reachedBy(ErrorRun run) {
        return run.witness().compact().prefix().isEmpty()
                ? this
                : new InputException(problems.stream()
                        .map(problem -> problem.withRun(Optional.of(run)))
                        .toList());
    }

    /** How a process gets to the error, if it was met while exploring. */
    public Optional<ErrorRun> run() {
        return problems.stream().flatMap(problem -> problem.run().stream()).findFirst();
    }
}
