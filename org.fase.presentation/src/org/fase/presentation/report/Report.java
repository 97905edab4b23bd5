package org.fase.presentation.report;

import java.util.List;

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

    /** What the results of a sweep show together; often nothing. */
    default List<Finding> summary(List<R> all) {
        return List.of();
    }

    /** Whether the result is one that a script should stop at. */
    default boolean fails(R result) {
        return false;
    }

    /** The warnings of the findings, each saying what it is about, since a table has no room for them. */
    default List<String> warnings(List<R> batch) {
        return findings(batch).stream()
                .flatMap(finding -> finding.warnings().stream().map(finding::about))
                .toList();
    }
}
