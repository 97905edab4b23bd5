package org.fase.presentation.runner;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.presentation.report.Finding;
import org.fase.presentation.report.Finding.Detail;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Topic;

/**
 * What came of one question for one valuation: its results, or why it has none.
 *
 * @param number the place of the task in the list that the runner was given, from 0
 * @param overrides the valuation
 * @param swept those of its values that the sweep varies; empty without a sweep
 * @param constants all of them, or only the overridden ones if the others cannot be computed from those
 */
public record Row<R>(
        Task<R> task,
        int number,
        Map<String, Long> overrides,
        Map<String, Long> swept,
        Map<String, Long> constants,
        List<R> results,
        Optional<Failure> failure) {
    /** The results of all the rows, in their order. */
    public static <R> List<R> resultsOf(List<Row<R>> rows) {
        return rows.stream().flatMap(row -> row.results().stream()).toList();
    }

    /** How many of the rows have no result. */
    public static <R> long failuresIn(List<Row<R>> rows) {
        return rows.stream().filter(row -> row.failure().isPresent()).count();
    }

    /** As {@code Pipe (N = 3)} in a sweep of N. */
    public Topic topic() {
        return new Topic(task.name(), swept);
    }

    /** The failure in words, to stand among the findings of the other rows. */
    public Optional<Finding> failureFinding() {
        return failure.map(why -> {
            List<Detail> details = new ArrayList<>(Detail.lines("cause", why.reasons()));
            why.run().map(Detail::of).ifPresent(details::add);
            return new Finding(topic(), why.verdict(), Tone.BAD, details, List.of());
        });
    }
}
