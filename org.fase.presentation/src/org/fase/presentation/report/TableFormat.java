package org.fase.presentation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.fase.presentation.report.Table.Content;

/** The ways to write a table. Every line ends in a line feed. */
public enum TableFormat {
    /** Aligned for a fixed-width font. */
    TEXT,
    /** Comma-separated, with no cell that a spreadsheet would run as a formula. */
    CSV,
    /** A {@code tabular} that needs no package. */
    LATEX;

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
    private static final Pattern INTEGER = Pattern.compile("-?[0-9]+");
    private static final Pattern SPREADSHEET_FORMULA = Pattern.compile("^\\s*[=+@-]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\r\\n\\t]|^ | $");

    public String write(Table table) {
        return switch (this) {
            case TEXT -> text(table);
            case CSV -> csv(table);
            case LATEX -> Latex.tabular(table);
        };
    }

    /** The text with spaces for its line ends and other control characters. */
    static String oneLine(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    private static List<List<String>> lines(Table table) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(table.titles());
        lines.addAll(table.rows());
        return lines;
    }

    private static String text(Table table) {
        List<List<String>> lines = lines(table);
        int[] widths = new int[table.columns().size()];
        for (List<String> line : lines) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], width(line.get(i)));
            }
        }
        StringBuilder out = new StringBuilder();
        for (List<String> line : lines) {
            List<String> cells = new ArrayList<>();
            for (int i = 0; i < widths.length; i++) {
                String cell = oneLine(line.get(i));
                String padding = " ".repeat(widths[i] - width(cell));
                cells.add(table.columns().get(i).content() == Content.NUMBER ? padding + cell : cell + padding);
            }
            out.append(String.join("  ", cells).stripTrailing()).append('\n');
        }
        return out.toString();
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }

    private static String csv(Table table) {
        StringBuilder out = new StringBuilder();
        for (List<String> line : lines(table)) {
            out.append(String.join(",", line.stream().map(TableFormat::csvCell).toList()))
                    .append('\n');
        }
        return out.toString();
    }

    private static String csvCell(String cell) {
        boolean wouldRun = SPREADSHEET_FORMULA.matcher(cell).find()
                && !INTEGER.matcher(cell).matches();
        String inert = wouldRun ? "'" + cell : cell;
        return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
