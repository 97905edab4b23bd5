package org.fase.analysis.ui.analyses;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.result.Comparison;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.ui.forms.FilledForm;
import org.fase.analysis.ui.forms.Form;
import org.fase.presentation.report.ComparisonReport;
import org.fase.presentation.report.NumberList;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.report.Topic;
import org.fase.presentation.runner.Row;
import org.fase.presentation.runner.Tasks;

/** Compare. */
final class ComparisonAnalysis extends Analysis {
    private static final ComparisonReport REPORT = new ComparisonReport();

    ComparisonAnalysis() {
        super(new Form(
                "comparison",
                "Compare",
                "Decides which process is faster for every user, and for which n one answers n requests no slower than another.",
                Form.Processes.TWO_OR_MORE,
                true,
                List.of(ResponseAnalysis.REQUESTS)));
    }

    @Override
    String title(FilledForm choice) {
        return "Comparison of " + Phrases.list(choice.processes());
    }

    @Override
    void run(FilledForm choice, OutcomeBuilder outcome) {
        List<BigInteger> requests = NumberList.requests(choice.option(ResponseAnalysis.REQUESTS.key()));
        // Where the processes are compared pair by pair, each comes up several times.
        Map<Topic, ResponsePerformance> performances = new LinkedHashMap<>();
        List<Row<Comparison>> comparisons = outcome.ask(List.of(Tasks.compare(choice.processes(), requests)), row -> {
            outcome.tell(outcome.modelOf(row), REPORT, row.results()).forEach(outcome::add);
            row.results()
                    .forEach(pair -> pair.leftPerformance()
                            .ifPresent(found -> performances.put(new Topic(pair.left(), row.swept()), found)));
        });
        // A sweep asks how the answer depends on the constants, which the pairs show best.
        if (outcome.isSweep()) {
            outcome.addTable(REPORT, comparisons);
        }
        outcome.addValues(List.copyOf(performances.values()));
        outcome.addTable(REPORT, comparisons);
        outcome.addSummary(REPORT, comparisons);
    }
}
