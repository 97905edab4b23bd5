package org.fase.analysis.ui.analyses;

import java.util.List;
import java.util.Optional;
import org.fase.analysis.result.Bottlenecks;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.ui.forms.FilledForm;
import org.fase.analysis.ui.forms.Form;
import org.fase.analysis.ui.outcome.Destination;
import org.fase.analysis.ui.outcome.Statement;
import org.fase.presentation.report.BottleneckText;
import org.fase.presentation.report.Verdicts;

/** The bottlenecks of one process. A link in its performance starts this, so the form is never shown. */
final class BottleneckAnalysis extends Analysis {
    static final BottleneckAnalysis INSTANCE = new BottleneckAnalysis();

    private BottleneckAnalysis() {
        super(new Form("bottlenecks", "Bottlenecks", "", Form.Processes.ONE, false, List.of()));
    }

    @Override
    String title(FilledForm choice) {
        return "Bottlenecks of " + choice.processes().get(0);
    }

    @Override
    void run(FilledForm choice, OutcomeBuilder outcome) {
        String process = choice.processes().get(0);
        outcome.forEachValuation(model -> outcome.attempt(model, process, () -> {
            ResponsePerformance now = model.analyze(process, List.of(), List.of());
            Bottlenecks found = model.bottlenecks(process);
            outcome.add(outcome.tell(model, BottleneckText.finding(now, found))
                    .with(Statement.Line.plain("as written", Verdicts.performance(now))));
            outcome.addTable("Prefixes", BottleneckText.table(List.of(new BottleneckText.Trial(now, found))));
            outcome.linkRows(row ->
                    Optional.of(new Destination.Source(found.prefixes().get(row).position())));
        }));
    }
}
