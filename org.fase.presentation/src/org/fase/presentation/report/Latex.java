package org.fase.presentation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.MathText;
import org.fase.presentation.report.Table.Column;
import org.fase.presentation.report.Table.Content;

/** Writes tables for LaTeX, in which only numbers and formulas become mathematics. */
final class Latex {
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(/[0-9]+)?");

    /** More in one line would widen the table. */
    private static final int CONSTANTS_PER_LINE = 4;

    private Latex() {}

    /** @param constants stated below the rows */
    static String tabular(Table table, Map<String, String> constants) {
        StringBuilder out = new StringBuilder("\\begin{tabular}{");
        for (Column column : table.columns()) {
            out.append(column.content() == Content.NUMBER ? 'r' : 'l');
        }
        out.append("}\n\\hline\n");
        out.append(row(table.titles().stream().map(LatexText::of).toList())).append("\\hline\n");
        for (List<String> row : table.rows()) {
            List<String> cells = new ArrayList<>();
            for (int i = 0; i < row.size(); i++) {
                cells.add(typeset(structure(table.columns().get(i), row.get(i))));
            }
            out.append(row(cells));
        }
        Stream<String> texts = Stream.of(
                        table.titles().stream(),
                        table.rows().stream().flatMap(List::stream),
                        constants.keySet().stream())
                .flatMap(Function.identity());
        return LatexText.definitionsFor(texts) + out + "\\hline\n"
                + footer(constants, table.columns().size()) + "\\end{tabular}\n";
    }

    private static String footer(Map<String, String> constants, int columns) {
        List<String> values = constants.entrySet().stream()
                .map(constant -> LatexText.of(constant.getKey()) + " $= " + constant.getValue() + "$")
                .toList();
        StringBuilder out = new StringBuilder();
        for (int from = 0; from < values.size(); from += CONSTANTS_PER_LINE) {
            int to = Math.min(values.size(), from + CONSTANTS_PER_LINE);
            String line = (from == 0 ? "with " : "")
                    + String.join(", ", values.subList(from, to))
                    + (to < values.size() ? "," : "");
            out.append(row(List.of("\\multicolumn{" + columns + "}{l}{" + line + "}")));
        }
        return out.toString();
    }

    private static String row(List<String> cells) {
        return String.join(" & ", cells) + " \\\\\n";
    }

    /** A column of numbers has a word in a row without a result. */
    private static MathText structure(Column column, String cell) {
        if (column.content() == Content.NUMBER && cell.equals(Count.INFINITE.toString())) {
            return MathText.of(Count.INFINITE);
        }
        return column.content() == Content.NUMBER && NUMBER.matcher(cell).matches()
                ? MathText.EMPTY.math(cell)
                : column.formulas().getOrDefault(cell, MathText.EMPTY.words(cell));
    }

    /** Sets each run of mathematical parts between dollars. */
    private static String typeset(MathText text) {
        StringBuilder out = new StringBuilder();
        boolean open = false;
        for (MathText.Part part : text.parts()) {
            boolean mathematics = part.kind() != MathText.Kind.WORDS;
            out.append(mathematics == open ? "" : "$")
                    .append(
                            switch (part.kind()) {
                                case WORDS -> LatexText.of(part.text());
                                case MATH -> part.text();
                                case AT_MOST -> " \\le ";
                                case AT_LEAST -> " \\ge ";
                                case INFINITY -> "\\infty";
                            });
            open = mathematics;
        }
        return out.append(open ? "$" : "").toString();
    }
}
