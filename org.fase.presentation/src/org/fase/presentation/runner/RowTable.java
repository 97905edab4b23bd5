package org.fase.presentation.runner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fase.presentation.report.Report;
import org.fase.presentation.report.Table;
import org.fase.presentation.report.Table.Column;

/**
 * A table of results, with a line in its place for each row that has none. Such a line has {@code error} or
 * {@code limit} for each value, since an empty cell could pass for one, and its reason in a last column.
 */
public final class RowTable<R> {
    private final List<Row<R>> rows;
    private final List<Row<R>> origins = new ArrayList<>();
    private Table table;

    /** @param tabulate makes the table of any results, which starts with a column for each constant */
    public RowTable(List<Row<R>> rows, Function<List<R>, Table> tabulate) {
        this.rows = List.copyOf(rows);
        Table answers = tabulate.apply(Row.resultsOf(rows));
        List<Column> columns = new ArrayList<>();
        for (Column column : answers.columns()) {
            columns.add(answers.isEmpty(columns.size()) ? column.unused() : column);
        }
        if (answers.rows().isEmpty()) {
            columns.addAll(
                    0,
                    rows.stream()
                            .flatMap(row -> row.constants().keySet().stream())
                            .distinct()
                            .map(Column::constant)
                            .toList());
        }
        int constants = columns.stream()
                .map(Column::title)
                .toList()
                .lastIndexOf(tabulate.apply(List.of()).titles().get(0));
        List<List<String>> lines = new ArrayList<>();
        int taken = 0;
        for (Row<R> row : rows) {
            if (row.failure().isPresent()) {
                lines.add(failedLine(row, columns, constants));
            } else {
                int count = tabulate.apply(row.results()).rows().size();
                lines.addAll(answers.rows().subList(taken, taken + count));
                taken += count;
            }
            origins.addAll(Collections.nCopies(lines.size() - origins.size(), row));
        }
        table = new Table(columns, lines);
    }

    /** Adds a column that says which engine answered. The table must have one line for each result. */
    public RowTable<R> withEngines(Report<R> report) {
        List<String> engines = rows.stream()
                .flatMap(row -> row.failure().isPresent()
                        ? Stream.of("")
                        : row.results().stream().map(report::engineText))
                .toList();
        table = table.with(Column.text("engine"), engines);
        return this;
    }

    public Table table() {
        if (Row.failuresIn(rows) == 0) {
            return table;
        }
        List<String> reasons = origins.stream()
                .map(row -> row.failure()
                        .map(why -> String.join("; ", why.reasons()))
                        .orElse(""))
                .toList();
        return table.with(Column.text("problem"), reasons);
    }

    /** The row that a line of the table comes from. */
    public Row<R> origin(int line) {
        return origins.get(line);
    }

    private static List<String> failedLine(Row<?> row, List<Column> columns, int constants) {
        String noValue = row.failure().orElseThrow().kind();
        List<String> cells = new ArrayList<>();
        for (Column column : columns) {
            cells.add(
                    cells.size() < constants
                            ? Objects.toString(row.constants().get(column.title()), "")
                            : row.task().keys().getOrDefault(column.title(), noValue));
        }
        return cells;
    }
}
