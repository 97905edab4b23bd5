package org.fase.presentation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fase.analysis.result.Bottleneck;
import org.fase.analysis.result.Bottlenecks;
import org.fase.analysis.result.Formula;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.presentation.report.Finding.Detail;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Table.Column;

/** The bottlenecks of a process, which go with its {@link PerformanceReport}. */
public final class BottleneckText {
    /** The bottlenecks of a process, and the performance that they would improve. */
    public record Trial(ResponsePerformance performance, Bottlenecks bottlenecks) {}

    private BottleneckText() {}

    /** A detail for each prefix, which leads to its place. */
    public static Finding finding(ResponsePerformance performance, Bottlenecks found) {
        List<Detail> details = new ArrayList<>();
        List<String> warnings = new ArrayList<>(found.warnings());
        for (Bottleneck prefix : found.prefixes()) {
            String title = prefix.action() + " at " + Phrases.position(prefix.position());
            String gain = Verdicts.asymptotic(prefix.asymptotic())
                    + prefix.formula()
                            .map(formula -> ", " + Verdicts.formula(formula))
                            .orElse("");
            details.add(Detail.of(title, gain, new DetailLink.ToSource(prefix.position())));
            prefix.warnings().forEach(warning -> warnings.add("with " + title + " urgent, " + warning));
        }
        return new Finding(
                new Topic(performance.process(), performance.usedConstants()),
                verdict(performance, found),
                Tone.NEUTRAL,
                details,
                warnings);
    }

    /** A row for each prefix. */
    public static Table table(List<Trial> trials) {
        List<Map.Entry<ResponsePerformance, Bottleneck>> rows = trials.stream()
                .flatMap(trial ->
                        trial.bottlenecks().prefixes().stream().map(prefix -> Map.entry(trial.performance(), prefix)))
                .toList();
        List<Column> columns = List.of(
                Column.text("process"),
                Column.text("urgent prefix"),
                Column.text("place"),
                Column.number("asymptotic"),
                Column.formula(
                        "rp(n)",
                        rows.stream()
                                .flatMap(row -> row.getValue().formula().stream())
                                .map(Formula::mathText)));
        return Tables.withConstants(
                rows,
                row -> row.getKey().constants(),
                columns,
                row -> List.of(
                        row.getKey().process(),
                        row.getValue().action(),
                        Phrases.position(row.getValue().position()),
                        row.getValue().asymptotic().toString(),
                        row.getValue().formula().map(Formula::toString).orElse("")));
    }

    private static String verdict(ResponsePerformance performance, Bottlenecks found) {
        if (performance.asymptotic().isEmpty()
                && performance.catastrophicCycle().isEmpty()) {
            return "the bottlenecks are not known";
        }
        String each = found.prefixes().size() == 1 ? "this prefix" : "any one of these prefixes";
        String slope = performance
                .asymptotic()
                .map(now -> "lower the asymptotic performance of " + now)
                .orElse("remove the catastrophic cycles");
        return switch (found.gain()) {
            case ASYMPTOTIC -> "making " + each + " urgent would " + slope;
            case CONSTANT ->
                "no single urgent prefix would " + slope + "; " + each + " would lower the formula's constant";
            case NONE ->
                "no single urgent prefix would " + slope
                        + (performance.asymptotic().isPresent()
                                        && found.warnings().isEmpty()
                                ? ", or the formula's constant"
                                : "");
        };
    }
}
