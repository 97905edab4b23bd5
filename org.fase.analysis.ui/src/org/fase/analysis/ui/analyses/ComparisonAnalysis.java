package org.fase.analysis.ui.analyses;

import java.math.BigInteger;
import java.util.ArrayList;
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
        List<Comparison> comparisons = new ArrayList<>();
        List<ResponsePerformance> performances = new ArrayList<>();
        outcome.forEachValuation(model -> {
            List<Comparison> pairs = model.compare(choice.processes(), requests);
            comparisons.addAll(pairs);
            outcome.tell(model, REPORT, pairs).forEach(outcome::add);
            Map<String, ResponsePerformance> byProcess = new LinkedHashMap<>();
            pairs.forEach(pair -> pair.leftPerformance().ifPresent(found -> byProcess.put(pair.left(), found)));
            performances.addAll(byProcess.values());
        });
        // A sweep asks how the answer depends on the constants, which the pairs show best.
        if (outcome.isSweep()) {
            outcome.addTable(REPORT, comparisons);
        }
        outcome.addValues(performances);
        outcome.addTable(REPORT, comparisons);
        outcome.addSummary(REPORT, comparisons);
    }
}
