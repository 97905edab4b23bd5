package org.fase.analysis.ui.analyses;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.result.TestPerformance;
import org.fase.analysis.ui.forms.FilledForm;
import org.fase.analysis.ui.forms.Form;
import org.fase.analysis.ui.forms.Option;
import org.fase.presentation.report.NumberList;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.report.TestReport;
import org.fase.presentation.runner.Row;
import org.fase.presentation.runner.Tasks;

/** Run Timed Test. */
final class TestAnalysis extends Analysis {
    private static final Option OBSERVER = Option.process("observer", "&Observer:");
    private static final Option BOUND =
            Option.text("bound", "Time &bound:", "", "none, or a number of time steps", TestAnalysis::bound);

    static final TestAnalysis INSTANCE = new TestAnalysis();

    private TestAnalysis() {
        super(new Form(
                "test",
                "Run Timed Test",
                "Finds how many time steps can pass before the observer signals success with omega.",
                Form.Processes.ONE_OR_MORE,
                true,
                List.of(OBSERVER, BOUND)));
    }

    @Override
    String title(FilledForm choice) {
        return "Test of " + Phrases.list(choice.processes()) + " by " + choice.option(OBSERVER.key());
    }

    @Override
    void run(FilledForm choice, OutcomeBuilder outcome) {
        String observer = choice.option(OBSERVER.key());
        TestReport report = new TestReport(bound(choice.option(BOUND.key())));
        List<Row<TestPerformance>> rows = outcome.ask(
                Tasks.test(choice.processes(), observer),
                row -> outcome.tell(outcome.modelOf(row), report, row.results()).forEach(outcome::add));
        outcome.addTable(report, rows);
        outcome.addSummary(report, rows);
    }

    private static Optional<BigInteger> bound(String text) {
        return text.isEmpty() ? Optional.empty() : Optional.of(NumberList.single(text, 0));
    }
}
