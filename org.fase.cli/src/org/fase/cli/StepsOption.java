package org.fase.cli;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.fase.analysis.report.Finding;
import org.fase.analysis.report.Table;
import org.fase.analysis.report.Table.Column;
import org.fase.analysis.report.TableFormat;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import picocli.CommandLine.Option;

/** {@code --steps}: whether witnesses are also printed step by step, with the state that each step reaches. */
final class StepsOption {
    private static final int INDENT = 4;

    @Option(
            names = "--steps",
            order = Subcommand.SHARED - 1,
            description = "Show each witness step by step, with the states it passes.")
    boolean wanted;

    JsonObject json(Witness witness) {
        return Json.witness(witness, wanted);
    }

    String text(Finding finding) {
        StringBuilder text = new StringBuilder(finding.text());
        if (wanted) {
            for (Finding.Detail detail : finding.details()) {
                detail.witness().ifPresent(witness -> text.append("\n  " + detail.title() + ":\n" + listing(witness)));
            }
        }
        return text.toString();
    }

    private static String listing(Witness witness) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("", "start", witness.initialTerm()));
        addRows(rows, "", witness.prefix());
        addRows(
                rows,
                witness.repetitions().isInfinite() ? "for ever" : witness.repetitions() + " times",
                witness.cycle());
        addRows(rows, "", witness.suffix());
        Table table = new Table(List.of(Column.text(""), Column.text("step"), Column.text("state")), rows);
        return TableFormat.TEXT.write(table).indent(INDENT);
    }

    /** A bar runs along the steps that repeat. */
    private static void addRows(List<List<String>> rows, String repetitions, List<Step> steps) {
        String margin = repetitions.isEmpty() ? "" : repetitions + " |";
        for (Step step : steps) {
            rows.add(List.of(margin, step.label().detailed(), step.term()));
            margin = margin.replaceAll("[^|]", " ");
        }
    }
}
