package org.fase.presentation.report;

import java.util.List;
import java.util.Optional;
import org.fase.analysis.result.Assertion;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.NamedValue;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.TestPerformance;

/** The few words after {@code holds} or {@code fails} that say why. */
final class AssertionReasons {
    /** More values than this are left to the details. */
    private static final int MOST_VALUES = 3;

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

    /** What the value of an assertion is called, if a sweep is to look for a pattern in it. */
    static Optional<String> measure(Evidence evidence) {
        if (evidence instanceof Evidence.Invariant found) {
            return found.greatest().map(greatest -> "greatest " + greatest.expression());
        }
        if (evidence instanceof Evidence.LongestStay) {
            return Optional.of("longest stay");
        }
        if (evidence instanceof Evidence.MostActions) {
            return Optional.of("greatest number");
        }
        return evidence instanceof Evidence.Latency ? Optional.of("latency") : Optional.empty();
    }

    private static String plain(Assertion assertion, Evidence evidence) {
        if (evidence instanceof Evidence.LongestStay found) {
            return found.length().isInfinite() ? "infinite stay" : "longest stay " + found.length();
        }
        if (evidence instanceof Evidence.MostActions found) {
            return times(found.number());
        }
        if (evidence instanceof Evidence.Invariant found && found.greatest().isPresent()) {
            return reached(found.greatest().get());
        }
        if (evidence instanceof Evidence.Latency found) {
            return found.latency().isInfinite() ? "infinite latency" : "latency " + found.latency();
        }
        return evidence.confirms() && !(evidence instanceof Evidence.TimedTest) ? "" : whyFalse(assertion, evidence);
    }

    private static String whyTrue(Assertion assertion, Evidence evidence) {
        String partner = assertion.partner().orElse("");
        return switch (assertion.kind()) {
            case DEADLOCK_FREE ->
                assertion.condition().isPresent() ? "no other deadlock can be reached" : "no deadlock can be reached";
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
            case ALWAYS ->
                ((Evidence.Invariant) evidence)
                        .greatest()
                        .map(AssertionReasons::reached)
                        .orElse("the condition is always true");
            case LEAVES ->
                "every stay ends within " + Phrases.count(((Evidence.LongestStay) evidence).length(), "time step");
            case PERFORMS -> "it is " + times(((Evidence.MostActions) evidence).number());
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
            case ALWAYS -> violation(((Evidence.Invariant) evidence).values());
            case LEAVES -> "a stay can last " + duration(((Evidence.LongestStay) evidence).length());
            case PERFORMS -> "it is " + times(((Evidence.MostActions) evidence).number());
        };
    }

    private static String reached(Evidence.Invariant.Greatest greatest) {
        return "the greatest " + greatest.expression() + " is " + greatest.value();
    }

    private static String violation(List<NamedValue> values) {
        return values.isEmpty() || values.size() > MOST_VALUES
                ? "the condition can be false"
                : Phrases.list(values.stream().map(NamedValue::toString).toList()) + " can be reached";
    }

    private static String times(Count number) {
        return number.isInfinite() ? "any number of times" : "up to " + Phrases.count(number, "time");
    }

    private static String duration(Count time) {
        return time.isInfinite() ? "for ever" : Phrases.count(time, "time step");
    }

    private static Label lastLabel(Evidence evidence) {
        List<Step> steps = evidence.witness().orElseThrow().prefix();
        return steps.get(steps.size() - 1).label();
    }

    private static String waitFor(Count latency) {
        return "a request can wait " + duration(latency);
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
