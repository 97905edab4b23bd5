package org.fase.presentation.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fase.analysis.control.Limit;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.Substitution;

/**
 * How results of type R are told: as findings, as a table, and for a sweep as a pattern. The command line and the IDE
 * show these shapes alone, so a new kind of result needs only a report of its own.
 */
public interface Report<R> {
    /** What the table is called, as {@code Tests}. */
    String title();

    /** The verdicts on results that have the same constants. Results that belong together must come in one batch. */
    List<Finding> findings(List<R> batch);

    /** A row for each result, which starts with its constants. */
    Table table(List<R> all);

    /** Which engine gave the result. */
    EngineKind engine(R result);

    /** Why that is not the engine that was forced; empty for the questions that every engine takes. */
    default Optional<Substitution> substitution(R result) {
        return Optional.empty();
    }

    /** Both of these in words. */
    default String engineText(R result) {
        return Phrases.engine(engine(result).toString(), substitution(result));
    }

    /** The limit that left the result incomplete. How to raise it is for each front end to say. */
    default Optional<Limit> limitReached(R result) {
        return Optional.empty();
    }

    /**
     * What the results of a sweep show together; often nothing.
     *
     * @param hasGaps whether some values of the sweep lack a result
     */
    default List<Finding> summary(List<R> all, boolean hasGaps) {
        return List.of();
    }

    /** Whether the result is one that a script should stop at. */
    default boolean fails(R result) {
        return false;
    }

    /** The warnings of the findings, each saying what it is about, since a table has no room for them. */
    default List<String> warnings(List<R> batch) {
        return findings(batch).stream()
                .flatMap(finding -> Stream.concat(
                                finding.warnings().stream(),
                                finding.cautions().unchecked().stream().map("out of reach: "::concat))
                        .map(finding.topic()::about))
                .toList();
    }
}
