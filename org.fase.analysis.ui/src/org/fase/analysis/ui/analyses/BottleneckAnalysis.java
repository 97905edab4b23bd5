package org.fase.analysis.ui.analyses;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.result.Bottlenecks;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.ui.forms.FilledForm;
import org.fase.analysis.ui.forms.Form;
import org.fase.analysis.ui.outcome.Destination;
import org.fase.analysis.ui.outcome.Statement;
import org.fase.analysis.ui.results.ResultsView;
import org.fase.presentation.report.BottleneckText;
import org.fase.presentation.report.Verdicts;
import org.fase.presentation.runner.Task;

/** The bottlenecks of one process. A link in its performance starts this, so the form is never shown. */
final class BottleneckAnalysis extends Analysis {
    private final ResponseAnalysis performance;

    BottleneckAnalysis(ResponseAnalysis performance) {
        super(new Form("bottlenecks", "Bottlenecks", "", Form.Processes.ONE, false, List.of()));
        this.performance = performance;
    }

    @Override
    String title(FilledForm choice) {
        return "Bottlenecks of " + choice.processes().get(0);
    }

    @Override
    void run(FilledForm choice, OutcomeBuilder outcome) {
        String process = choice.processes().get(0);
        Task<BottleneckText.Trial> task = Task.about(
                process,
                model -> new BottleneckText.Trial(
                        model.analyze(process, List.of(), List.of()), model.bottlenecks(process)));
        outcome.ask(List.of(task), row -> {
            ResponsePerformance now = row.results().get(0).performance();
            Bottlenecks found = row.results().get(0).bottlenecks();
            outcome.add(outcome.tell(outcome.modelOf(row), BottleneckText.finding(now, found))
                    .with(Statement.Line.plain("as written", Verdicts.performance(now)))
                    .startingWith(Statement.Line.linked(
                            "back",
                            "to the performance of " + process,
                            new Destination.Command(() -> goBack(choice)))));
            outcome.addTable("Prefixes", BottleneckText.table(row.results()));
            outcome.linkRows(line -> Optional.of(
                    new Destination.Source(found.prefixes().get(line).position())));
        });
    }

    /** To the result that this one was reached from; it is found again if the view no longer keeps it. */
    private void goBack(FilledForm choice) {
        if (!ResultsView.returnTo(
                question -> question.formId().equals(performance.form().id())
                        && question.choice().file().equals(choice.file()))) {
            performance.start(new FilledForm(
                    choice.file(),
                    choice.processes(),
                    choice.constants(),
                    Map.of(ResponseAnalysis.REQUESTS.key(), ResponseAnalysis.REQUESTS.initial())));
        }
    }
}
