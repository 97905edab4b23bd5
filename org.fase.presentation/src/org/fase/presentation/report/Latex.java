package org.fase.presentation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fase.presentation.report.Table.Column;
import org.fase.presentation.report.Table.Content;

/** Writes tables for LaTeX, in which only numbers and formulas become mathematics. */
final class Latex {
    private static final Pattern MATHEMATICS = Pattern.compile("[-+/()0-9n<>=]+[;,]?|infinite;?");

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
                cells.add(
                        table.columns().get(i).content() == Content.TEXT
                                ? LatexText.of(row.get(i))
                                : formula(row.get(i)));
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

    /** Sets each run of mathematical words between dollars. */
    private static String formula(String cell) {
        StringBuilder out = new StringBuilder();
        boolean open = false;
        for (String word : cell.split(" ")) {
            boolean mathematics = MATHEMATICS.matcher(word).matches();
            out.append(open && !mathematics ? "$" : "").append(out.isEmpty() ? "" : " ");
            out.append(mathematics && !open ? "$" : "").append(mathematics ? symbols(word) : LatexText.of(word));
            open = mathematics;
        }
        return out.append(open ? "$" : "").toString();
    }

    private static String symbols(String word) {
        return word.replace("<=", "\\le").replace(">=", "\\ge").replace("infinite", "\\infty");
    }
}
