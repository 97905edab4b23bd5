package org.fase.presentation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fase.analysis.result.Assertion;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.presentation.report.Finding.Detail;

/** The step at which an {@code implements} or a {@code faster than} fails, and what the other process allows there. */
final class ForbiddenStep {
    private static final int MOST_ALLOWED = 12;

    private ForbiddenStep() {}

    /** The last step of the trace is the first that the other process cannot follow. */
    static List<Detail> details(Assertion assertion, Witness trace, Optional<List<Label>> allowed) {
        Step last = trace.prefix().get(trace.prefix().size() - 1);
        String step = "the last step, " + last.label()
                + (last.label().isTimeStep() ? " (" + WitnessText.meaning(last.label()) + ")" : "");
        List<Detail> details = new ArrayList<>(List.of(last.sources().stream()
                .findFirst()
                .filter(place -> !last.label().isTimeStep())
                .map(place -> Detail.of(
                        "not allowed", step + ", at " + Phrases.position(place), new DetailLink.ToSource(place)))
                .orElse(Detail.of("not allowed", step))));
        String other = assertion.partner().orElseThrow();
        allowed.ifPresent(labels -> details.add(Detail.of(
                "allowed",
                labels.isEmpty()
                        ? "nothing: there " + other + " has no visible action left"
                        : "there " + other + " can do only " + alternatives(labels))));
        return details;
    }

    private static String alternatives(List<Label> labels) {
        String first = labels.stream().limit(MOST_ALLOWED).map(Label::toString).collect(Collectors.joining(" or "));
        return labels.size() > MOST_ALLOWED ? first + " or " + (labels.size() - MOST_ALLOWED) + " more" : first;
    }
}
