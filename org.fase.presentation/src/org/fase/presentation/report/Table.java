package org.fase.presentation.report;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of text under a header. {@link TableFormat} writes them. */
public record Table(List<Column> columns, List<List<String>> rows) {
    /** What the cells of a column hold. */
    public enum Content {
        /** Anything, including the user's names. */
        TEXT,
        /** An integer, a fraction, {@code infinite} or nothing. */
        NUMBER,
        /** Phrases, and expressions in n. */
        FORMULA
    }

    /** A title, which is always text, and what stands under it. */
    public record Column(String title, Content content) {
        public static Column text(String title) {
            return new Column(title, Content.TEXT);
        }

        public static Column number(String title) {
            return new Column(title, Content.NUMBER);
        }

        public static Column formula(String title) {
            return new Column(title, Content.FORMULA);
        }
    }

    public Table {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<String> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException("expected " + columns.size() + " cells, found " + row);
            }
        }
    }

    public List<String> titles() {
        return columns.stream().map(Column::title).toList();
    }

    /** The same table with one more column, at the right. */
    public Table with(Column column, List<String> cells) {
        return new Table(
                Stream.concat(columns.stream(), Stream.of(column)).toList(),
                IntStream.range(0, rows.size())
                        .mapToObj(i -> Stream.concat(rows.get(i).stream(), Stream.of(cells.get(i)))
                                .toList())
                        .toList());
    }
}
