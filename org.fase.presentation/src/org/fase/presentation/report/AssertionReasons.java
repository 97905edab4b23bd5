package org.fase.presentation.report;

import java.util.List;
import org.fase.analysis.result.Assertion;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.TestPerformance;

/** The few words after {@code holds} or {@code fails} that say why. */
final class AssertionReasons {
    private AssertionReasons() {}

    /** Empty if the verdict says it all. */
    static String of(Assertion assertion, Evidence evidence) {
        if (!assertion.negated()) {
            return plain(assertion, evidence);
        }
        return evidence.confirms()
                ? "in fact " + whyTrue(assertion, evidence)
                : "as claimed, " + whyFalse(assertion, evidence);
    }

    private static String plain(Assertion assertion, Evidence evidence) {
        if (evidence instanceof Evidence.Latency found) {
            return found.latency().isInfinite() ? "infinite latency" : "latency " + found.latency();
        }
        return evidence.confirms() && !(evidence instanceof Evidence.TimedTest) ? "" : whyFalse(assertion, evidence);
    }

    private static String whyTrue(Assertion assertion, Evidence evidence) {
        String partner = assertion.partner().orElse("");
        return switch (assertion.kind()) {
            case DEADLOCK_FREE -> "no deadlock can be reached";
            case NEVER -> "no such action can occur";
            case IMPLEMENTS -> partner + " has all its traces";
            case FASTER_THAN -> "it is faster than " + partner;
            case ANSWERS ->
                "every request is answered within "
                        + Phrases.count(((Evidence.Latency) evidence).latency(), "time step");
            case PASSES ->
                partner + " succeeds within "
                        + Phrases.count(((Evidence.TimedTest) evidence).test().performance(), "time step");
            case TAKES_AT_MOST -> "rp(n) is within the bound for every n";
        };
    }

    private static String whyFalse(Assertion assertion, Evidence evidence) {
        String partner = assertion.partner().orElse("");
        return switch (assertion.kind()) {
            case DEADLOCK_FREE -> "a deadlock can be reached";
            case NEVER -> lastLabel(evidence) + " can occur";
            case IMPLEMENTS -> "it has a trace that " + partner + " lacks";
            case FASTER_THAN -> "it has a refusal trace that " + partner + " lacks";
            case ANSWERS ->
                evidence instanceof Evidence.Latency found
                        ? waitFor(found.latency())
                        : "requests and responses do not pair up";
            case PASSES -> success(((Evidence.TimedTest) evidence).test());
            case TAKES_AT_MOST -> excess((Evidence.BoundExceeded) evidence);
        };
    }

    private static Label lastLabel(Evidence evidence) {
        List<Step> steps = evidence.witness().orElseThrow().prefix();
        return steps.get(steps.size() - 1).label();
    }

    private static String waitFor(Count latency) {
        return "a request can wait " + (latency.isInfinite() ? "for ever" : Phrases.count(latency, "time step"));
    }

    private static String success(TestPerformance test) {
        return test.performance().isInfinite()
                ? Verdicts.testMeaning(test)
                : "success can take " + Phrases.count(test.performance(), "time step");
    }

    private static String excess(Evidence.BoundExceeded found) {
        return "rp(" + found.n() + ") = " + found.formula().valueAt(found.n()) + ", but the bound allows "
                + found.allowed();
    }
}
