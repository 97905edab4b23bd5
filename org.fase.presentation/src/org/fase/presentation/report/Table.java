package org.fase.presentation.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fase.analysis.result.MathText;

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

    /** What a column is there for, which decides whether a reader needs it. */
    public enum Purpose {
        ANSWERS,
        /** The values of one of the model's constants. */
        CONSTANT,
        /** No result has anything in it, though a row without a result says so there too. */
        UNUSED
    }

    /**
     * A title, which is always text, and what stands under it.
     *
     * @param formulas the structure of its cells, by their text; a cell that is not among them is plain words
     */
    public record Column(String title, Content content, Purpose purpose, Map<String, MathText> formulas) {
        public Column {
            formulas = Map.copyOf(formulas);
        }

        public Column(String title, Content content) {
            this(title, content, Purpose.ANSWERS, Map.of());
        }

        public Column unused() {
            return new Column(title, content, Purpose.UNUSED, formulas);
        }

        public static Column constant(String name) {
            return new Column(name, Content.NUMBER, Purpose.CONSTANT, Map.of());
        }

        public static Column text(String title) {
            return new Column(title, Content.TEXT);
        }

        public static Column number(String title) {
            return new Column(title, Content.NUMBER);
        }

        public static Column formula(String title, Stream<MathText> cells) {
            return new Column(
                    title,
                    Content.FORMULA,
                    Purpose.ANSWERS,
                    cells.collect(Collectors.toMap(MathText::toString, cell -> cell, (first, same) -> first)));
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

    /** The constants that have one value in all rows. */
    public Map<String, String> fixedConstants() {
        Map<String, String> fixed = new LinkedHashMap<>();
        IntStream.range(0, columns.size())
                .filter(column -> columns.get(column).purpose() == Purpose.CONSTANT)
                .forEach(column -> onlyCell(column)
                        .filter(cell -> !cell.isEmpty())
                        .ifPresent(cell -> fixed.put(columns.get(column).title(), cell)));
        return fixed;
    }

    /** The table for a reader: without its empty columns, and without those of the {@link #fixedConstants}. */
    public Table condensed() {
        List<Integer> kept = IntStream.range(0, columns.size())
                .filter(column -> switch (columns.get(column).purpose()) {
                    case ANSWERS -> !isEmpty(column);
                    case CONSTANT -> onlyCell(column).isEmpty();
                    case UNUSED -> false;
                })
                .boxed()
                .toList();
        return kept.isEmpty() || kept.size() == columns.size()
                ? this
                : new Table(
                        kept.stream().map(columns::get).toList(),
                        rows.stream()
                                .map(row -> kept.stream().map(row::get).toList())
                                .toList());
    }

    /** Whether there are rows, and none has anything in that column. */
    public boolean isEmpty(int column) {
        return onlyCell(column).filter(String::isEmpty).isPresent();
    }

    /** What all rows have in a column, if they agree. */
    private Optional<String> onlyCell(int column) {
        return rows.stream()
                .findFirst()
                .map(row -> row.get(column))
                .filter(first -> rows.stream().allMatch(row -> row.get(column).equals(first)));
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
