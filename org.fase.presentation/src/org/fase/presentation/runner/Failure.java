package org.fase.presentation.runner;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.control.FaseException;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.result.Problem;
import org.fase.presentation.report.DetailLink;
import org.fase.presentation.report.Phrases;

/** The error or the limit that left a question without a result. */
public record Failure(FaseException cause) {
    /** Empty unless the user's input or a limit explains it, so that it is no fault of FASE's. */
    public static Optional<Failure> of(Throwable thrown) {
        if (thrown instanceof FaseException expected) {
            return Optional.of(new Failure(expected));
        }
        if (thrown instanceof UncheckedIOException file) {
            return Optional.of(new Failure(new InputException(file.getCause().getMessage())));
        }
        return thrown instanceof OutOfMemoryError
                ? Optional.of(new Failure(new LimitException(null, "reached the memory limit")))
                : Optional.empty();
    }

    /** The word that stands where a value would: {@code error} or {@code limit}. */
    public String kind() {
        return cause instanceof LimitException ? "limit" : "error";
    }

    /** As {@code stopped by an error}. */
    public String verdict() {
        if (cause instanceof LimitException reached) {
            return reached.limit().isPresent() ? "stopped at a limit" : "out of memory";
        }
        if (cause instanceof NotAResponseProcessException) {
            return "not a response process";
        }
        int count = problems().size();
        return "stopped by " + (count == 1 ? "an error" : Phrases.count(count, "error"));
    }

    /** What went wrong and where; at least one. */
    public List<Problem> problems() {
        return cause instanceof LimitException reached
                ? List.of(new Problem(Problem.Severity.ERROR, reached.getMessage(), reached.position()))
                : ((InputException) cause).problems();
    }

    /** The run that leads to an error that was met while exploring. */
    public Optional<DetailLink.ToWitness> run() {
        return problems().stream()
                .flatMap(problem -> problem.run().stream())
                .findFirst()
                .map(run -> new DetailLink.ToWitness("run to the error", run.process(), run.observer(), run.witness()));
    }

    /** The problems in words, as {@code buffers.pafas:3:14: division by zero}. */
    public List<String> reasons() {
        return problems().stream()
                .map(problem -> problem.range()
                                .map(range -> Phrases.position(range) + ": ")
                                .orElse("")
                        + problem.message())
                .toList();
    }
}
