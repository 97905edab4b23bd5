package org.fase.presentation.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fase.presentation.report.Table.Content;

/** The ways to write a table. Every line ends in a line feed. */
public enum TableFormat {
    /** Aligned for a fixed-width font. */
    TEXT,
    /** Comma-separated, with no cell that a spreadsheet would run as a formula or take for a date. */
    CSV,
    /** A {@code tabular} that needs no package. */
    LATEX;

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
    private static final Pattern INTEGER = Pattern.compile("-?[0-9]+");
    private static final Pattern SPREADSHEET_FORMULA = Pattern.compile("^\\s*[=+@-]");
    private static final Pattern FRACTION = Pattern.compile("([0-9]+)/([1-9][0-9]*)");
    private static final Pattern DATE_OR_TRUTH = Pattern.compile(
            "(?i)(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?"
                    + "|(nov|dec)(ember)?)[0-9]+|true|false");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\r\\n\\t]|^ | $");

    /** Programs read CSV, so it has all columns. The others are condensed, and end with the constants that do not vary. */
    public String write(Table table) {
        Map<String, String> fixed = table.fixedConstants();
        return switch (this) {
            case TEXT -> text(table.condensed()) + (fixed.isEmpty() ? "" : "with " + Phrases.constants(fixed) + "\n");
            case CSV -> csv(table);
            case LATEX -> Latex.tabular(table.condensed(), fixed);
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
        Matcher fraction = FRACTION.matcher(cell);
        if (fraction.matches()) {
            // A spreadsheet takes 3/2 for a date, but 1 1/2 and 0 1/2 for numbers.
            BigInteger[] parts =
                    new BigInteger(fraction.group(1)).divideAndRemainder(new BigInteger(fraction.group(2)));
            return parts[0] + " " + parts[1] + "/" + fraction.group(2);
        }
        boolean wouldRun = SPREADSHEET_FORMULA.matcher(cell).find()
                && !INTEGER.matcher(cell).matches();
        String inert = wouldRun || DATE_OR_TRUTH.matcher(cell).matches() ? "'" + cell : cell;
        return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
