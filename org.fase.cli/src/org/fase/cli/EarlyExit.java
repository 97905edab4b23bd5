package org.fase.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.result.ErrorRun;
import org.fase.analysis.result.Problem;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.report.WitnessText;

/**
 * Why a command or one of its questions ended early, in the user's words.
 *
 * @param swept the values of a sweep for which the run to an error was found
 */
record EarlyExit(int exitCode, List<Problem> problems, Map<String, Long> swept) {
    private static final String DEBUG_PROPERTY = "fase.debug";
    private static final long GIBIBYTE = 1L << 30;

    static EarlyExit of(Throwable cause) {
        if (cause instanceof InputException input) {
            return new EarlyExit(ExitCode.BAD_INPUT, input.problems(), Map.of());
        }
        if (cause instanceof LimitException reached) {
            String advice = reached.limit().map(EarlyExit::howToRaise).orElseGet(EarlyExit::howToGetMemory);
            return of(ExitCode.LIMIT, reached.getMessage() + "\n" + advice);
        }
        if (cause instanceof CancellationException) {
            return of(ExitCode.INTERRUPTED, "interrupted, so the results are incomplete");
        }
        if (cause instanceof OutOfMemoryError) {
            return of(ExitCode.LIMIT, "reached the memory limit\n" + howToGetMemory());
        }
        return of(ExitCode.INTERNAL, "FASE itself failed; please report this with the model: " + details(cause));
    }

    EarlyExit in(Map<String, Long> values) {
        return new EarlyExit(exitCode, problems, values);
    }

    /** What is wrong, whichever run leads there. */
    List<Problem> causes() {
        return problems.stream()
                .map(problem -> problem.withRun(Optional.empty()))
                .toList();
    }

    /** Prints the problems, and returns the exit code. */
    int report(Messages messages) {
        messages.line(text());
        return exitCode;
    }

    String text() {
        return problems.stream()
                .map(problem ->
                        withAdvice(problem) + problem.run().map(this::line).orElse(""))
                .collect(Collectors.joining("\n"));
    }

    private String line(ErrorRun run) {
        return "\n  after this run of " + Phrases.subject(Phrases.observed(run.process(), run.observer()), swept) + ": "
                + WitnessText.line(run.witness());
    }

    static String withAdvice(Problem problem) {
        return problem
                + Limit.exceededIn(problem)
                        .map(limit -> "\n" + howToRaise(limit))
                        .orElse("");
    }

    private static EarlyExit of(int exitCode, String message) {
        return new EarlyExit(
                exitCode, List.of(new Problem(Problem.Severity.ERROR, message, Optional.empty())), Map.of());
    }

    static String howToRaise(Limit limit) {
        return "To go further, raise --" + limit.option() + ".";
    }

    private static String howToGetMemory() {
        long doubled = 2 * (Runtime.getRuntime().maxMemory() / GIBIBYTE + 1);
        return "If the machine has more, give Java a larger heap: FASE_JAVA_OPTS=-Xmx" + doubled + "g";
    }

    private static String details(Throwable cause) {
        if (!Boolean.getBoolean(DEBUG_PROPERTY)) {
            return cause + "\nFASE_JAVA_OPTS=-D" + DEBUG_PROPERTY + "=true shows where.";
        }
        StringWriter trace = new StringWriter();
        cause.printStackTrace(new PrintWriter(trace));
        return trace.toString();
    }
}
