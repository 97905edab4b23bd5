package org.fase.presentation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.graph.TraceText;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.result.NamedValue;
import org.fase.analysis.result.Starvation;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.presentation.report.Finding.Detail;

/** The details of a verdict on {@code always}, {@code leaves} or {@code performs}. */
final class ConditionDetails {
    private ConditionDetails() {}

    /** Empty for any other evidence. */
    static List<Detail> of(String process, Evidence evidence) {
        if (evidence.witness().isEmpty()) {
            return List.of();
        }
        Witness run = evidence.witness().get();
        List<Detail> details = new ArrayList<>();
        if (evidence instanceof Evidence.Invariant found) {
            details.add(trace("trace", process, run));
            details.addAll(values(found.values()));
        } else if (evidence instanceof Evidence.LongestStay found) {
            details.add(trace(found.length().isInfinite() ? "endless run" : "slowest run", process, run));
            details.addAll(stay(run));
            details.addAll(TimeSpent.ofRun(run, found.length()));
            found.starvation().ifPresent(starvation -> details.addAll(cause(starvation)));
        } else if (evidence instanceof Evidence.MostActions found) {
            details.add(trace(found.number().isInfinite() ? "endless run" : "run", process, run));
            details.addAll(stay(run));
        }
        return details;
    }

    /** Those of the counters and variables where a trace ends. */
    static List<Detail> values(List<NamedValue> values) {
        return values.isEmpty()
                ? List.of()
                : List.of(Detail.of(
                        "values",
                        Explanations.some(
                                values.stream().map(NamedValue::toString).toList())));
    }

    private static Detail trace(String title, String process, Witness run) {
        return run.compact().steps().isEmpty()
                ? Detail.of(
                        title,
                        "none: it is the initial state",
                        new DetailLink.ToWitness(title, process, Optional.empty(), run))
                : Detail.of(title, process, run);
    }

    private static List<Detail> stay(Witness run) {
        List<Step> steps = run.compact().steps();
        return run.stay().stream()
                .map(stay -> (stay.start() == 0 ? "from the start" : "from " + step(steps, stay.start()))
                        + (stay.end() < steps.size() ? " until " + step(steps, stay.end() + 1) : " on"))
                .map(text -> Detail.of("stay", text))
                .toList();
    }

    private static String step(List<Step> steps, int number) {
        return TraceText.inLine(steps.get(number - 1).label()) + " (step " + number + ")";
    }

    private static List<Detail> cause(Starvation starvation) {
        return starvation.kind() == Starvation.Kind.TIME_STOP
                ? Explanations.causeAndRemedy(
                        "time stops: no run leads to a time step or out of the condition",
                        "make a prefix in the loop of urgent steps lazy, by dropping its _")
                : Explanations.starvation(starvation);
    }
}
