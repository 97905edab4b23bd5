package org.fase.analysis.ui.outcome;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.result.Problem;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.ui.outcome.Statement.Line;
import org.fase.analysis.ui.preferences.LimitPreferences;
import org.fase.presentation.report.DetailLink;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.report.WitnessText;
import org.fase.presentation.runner.Failure;

/** Says why there is no result, where the cause lies and what to do about it. */
public final class FailureStatements {
    private static final int MOST_PROBLEMS = 20;
    private static final String CAUSE = "cause";
    private static final String REMEDY = "to go further";

    private FailureStatements() {}

    public static Statement of(String subject, Throwable failure) {
        return of(subject, failure, run -> Optional.empty());
    }

    /** @param link says where the run to an error leads in the workbench */
    public static Statement of(String subject, Throwable failure, Function<DetailLink, Optional<Destination>> link) {
        return Failure.of(failure)
                .map(expected -> new Statement(subject, expected.verdict(), Tone.BAD, lines(expected, link)))
                .orElseGet(() -> new Statement(
                        subject,
                        "stopped by a fault in FASE",
                        Tone.BAD,
                        List.of(
                                Line.plain(CAUSE, failure.toString()),
                                Line.plain("details", "in the workspace's error log"))));
    }

    /** The files in which the failure has a position. */
    public static List<Path> files(Throwable failure) {
        return failure instanceof InputException input
                ? input.problems().stream()
                        .flatMap(problem -> problem.range().stream())
                        .map(SourceRange::file)
                        .toList()
                : List.of();
    }

    private static List<Line> lines(Failure failure, Function<DetailLink, Optional<Destination>> link) {
        return failure.cause() instanceof LimitException reached
                ? List.of(cause(reached.position(), reached.getMessage()), remedy(reached.limit()))
                : problems(failure, link);
    }

    private static List<Line> problems(Failure failure, Function<DetailLink, Optional<Destination>> link) {
        List<Line> lines = new ArrayList<>();
        for (Problem problem : failure.problems().stream().limit(MOST_PROBLEMS).toList()) {
            lines.add(cause(problem.range(), problem.message()));
            Limit.exceededIn(problem).ifPresent(limit -> lines.add(remedy(Optional.of(limit))));
        }
        if (failure.problems().size() > MOST_PROBLEMS) {
            lines.add(Line.plain("", "and " + (failure.problems().size() - MOST_PROBLEMS) + " more"));
        }
        failure.run()
                .ifPresent(run -> lines.add(new Line(run.what(), WitnessText.line(run.witness()), link.apply(run))));
        return lines;
    }

    private static Line cause(Optional<SourceRange> place, String message) {
        return place.map(range -> Line.linked(Phrases.position(range), message, new Destination.Source(range)))
                .orElse(Line.plain(CAUSE, message));
    }

    /** How to raise the limit, or else the heap. */
    public static Line remedy(Optional<Limit> limit) {
        return limit.map(reached -> Line.linked(
                        REMEDY,
                        "raise the limit under " + LimitPreferences.pathTo(reached),
                        new Destination.PreferencePage(LimitPreferences.pageOf(reached))))
                .orElse(Line.plain(REMEDY, Failures.LARGER_HEAP));
    }
}
