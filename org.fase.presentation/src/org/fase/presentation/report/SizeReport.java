package org.fase.presentation.report;

import java.util.List;
import java.util.Map;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSize;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Table.Column;

/** The sizes of graphs of one kind. */
public record SizeReport(GraphKind kind, boolean minimized) implements Report<SizeReport.Size> {
    /** The size of one process's graph. */
    public record Size(String process, Map<String, Long> constants, GraphSize size) {}

    @Override
    public String title() {
        return "Sizes";
    }

    @Override
    public List<Finding> findings(List<Size> batch) {
        return batch.stream().map(this::finding).toList();
    }

    @Override
    public Table table(List<Size> all) {
        List<Column> columns = List.of(Column.text("process"), Column.number("states"), Column.number("transitions"));
        return Tables.withConstants(
                all,
                Size::constants,
                columns,
                result -> List.of(
                        result.process(),
                        Integer.toString(result.size().states()),
                        Integer.toString(result.size().transitions())));
    }

    private Finding finding(Size result) {
        String which = (kind == GraphKind.RTS ? "" : ", " + kind) + (minimized ? ", minimized" : "");
        return new Finding(
                Phrases.subject(result.process(), result.constants()) + which,
                Phrases.size(result.size()),
                Tone.NEUTRAL,
                List.of(),
                List.of());
    }
}
