package org.fase.analysis.ui.outcome;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.ui.forms.Question;
import org.fase.analysis.ui.workspace.Provenance;
import org.fase.presentation.chart.RpChart;
import org.fase.presentation.report.Table;
import org.fase.presentation.report.TableFormat;

/**
 * All that one command found, ready to be shown.
 *
 * @param what as {@code Performance of Pipe}
 * @param where the file, with the constants that matter; empty if there is none
 * @param checklist present for a verification, whose job may still be filling it in
 * @param tables by the titles of their tabs
 * @param rowLinks what a double click on a row of a table shows
 * @param question empty if it is not safe to ask again
 */
public record Outcome(
        String what,
        String where,
        Duration time,
        Provenance provenance,
        List<Statement> statements,
        Optional<Checklist> checklist,
        Map<String, Table> tables,
        IntFunction<Optional<? extends Destination>> rowLinks,
        Optional<Chart> chart,
        List<Mark> marks,
        Optional<Question> question) {
    /** The title of the table that the chart goes with. */
    public static final String VALUES = "Values";

    /** The chart of some results, whose crossovers have been found off the UI thread. */
    public record Chart(List<ResponsePerformance> results, RpChart drawing) {}

    public static Outcome failure(String title, Throwable failure) {
        Provenance provenance = Provenance.now(FailureStatements.files(failure));
        return new Outcome(
                title,
                "",
                Duration.ZERO,
                provenance,
                List.of(FailureStatements.of("", failure)),
                Optional.empty(),
                Map.of(),
                row -> Optional.empty(),
                Optional.empty(),
                List.of(),
                Optional.empty());
    }

    public String title() {
        return where.isEmpty() ? what : what + " in " + where;
    }

    /** Whether both come from one verification, at different moments. */
    public boolean continues(Outcome other) {
        return checklist.isPresent() && checklist.equals(other.checklist);
    }

    public String text() {
        StringBuilder out = new StringBuilder(title()).append('\n');
        provenance
                .changedFile()
                .ifPresent(file -> out.append("Stale: " + file.getFileName() + " has changed since.\n"));
        statements.forEach(statement -> out.append('\n').append(statement.text()));
        tables.values().forEach(table -> out.append('\n').append(TableFormat.TEXT.write(table)));
        return out.toString();
    }
}
