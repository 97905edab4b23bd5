package org.fase.presentation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSummary;
import org.fase.analysis.result.Substitution;
import org.fase.presentation.report.Finding.Detail;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Table.Column;

/** The sizes of graphs of one kind. */
public record SizeReport(GraphKind kind, boolean minimized) implements Report<GraphSummary> {

    @Override
    public String title() {
        return "Sizes";
    }

    @Override
    public List<Finding> findings(List<GraphSummary> batch) {
        return batch.stream().map(this::finding).toList();
    }

    @Override
    public Table table(List<GraphSummary> all) {
        List<Column> columns = List.of(Column.text("process"), Column.number("states"), Column.number("transitions"));
        return Tables.withConstants(
                all,
                GraphSummary::constants,
                columns,
                result -> List.of(
                        result.process(),
                        result.size().exactStates().toString(),
                        result.size().exactTransitions().toString()));
    }

    @Override
    public EngineKind engine(GraphSummary result) {
        return result.engine();
    }

    @Override
    public Optional<Substitution> substitution(GraphSummary result) {
        return result.substitution();
    }

    @Override
    public List<String> warnings(List<GraphSummary> batch) {
        List<String> warnings = new ArrayList<>(Report.super.warnings(batch));
        batch.forEach(result -> result.deadlock()
                .ifPresent(deadlock -> warnings.add(Explanations.deadlockWarning(
                        Phrases.subject(result.process(), result.usedConstants()), deadlock))));
        return warnings;
    }

    public Finding finding(GraphSummary result) {
        List<String> qualifiers = new ArrayList<>(kind == GraphKind.RTS ? List.of() : List.of(kind.toString()));
        if (minimized) {
            qualifiers.add("minimized");
        }
        List<Detail> details = new ArrayList<>(List.of(Detail.of("graph", Phrases.graph(kind, minimized))));
        result.deadlock().ifPresent(deadlock -> details.addAll(Explanations.deadlock(result.process(), deadlock)));
        details.add(Explanations.engine(result.engine(), result.substitution()));
        return new Finding(
                new Topic(result.process(), result.usedConstants(), qualifiers),
                Phrases.size(result.size()),
                Tone.NEUTRAL,
                details,
                List.of());
    }
}
