package org.fase.presentation.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.result.Assertion;
import org.fase.analysis.result.AssertionResult;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Substitution;
import org.fase.presentation.report.Finding.Detail;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Table.Column;

/** Verdicts on assertions. The details are about the claim itself, so they stay the same under a {@code not}. */
public final class AssertionReport implements Report<AssertionResult> {
    @Override
    public String title() {
        return "Assertions";
    }

    @Override
    public List<Finding> findings(List<AssertionResult> batch) {
        return batch.stream().map(AssertionReport::finding).toList();
    }

    @Override
    public Table table(List<AssertionResult> all) {
        List<Column> columns = List.of(
                Column.text("assertion"), Column.text("holds"), Column.number("latency"), Column.number("from n"));
        return Tables.withConstants(
                all,
                AssertionResult::constants,
                columns,
                result -> List.of(
                        result.assertion().text(),
                        Tables.yesOrNo(result.holds()),
                        result.latency().map(Count::toString).orElse(""),
                        result.from().map(BigInteger::toString).orElse("")));
    }

    @Override
    public EngineKind engine(AssertionResult result) {
        return result.engine();
    }

    @Override
    public Optional<Substitution> substitution(AssertionResult result) {
        return result.substitution();
    }

    @Override
    public List<Finding> summary(List<AssertionResult> all, boolean hasGaps) {
        return new SweepPatterns<AssertionResult>(
                        result -> result.assertion().text(),
                        AssertionResult::constants,
                        AssertionReport::latencyPattern,
                        hasGaps)
                .in(all);
    }

    @Override
    public boolean fails(AssertionResult result) {
        return !result.holds();
    }

    public static Finding finding(AssertionResult result) {
        List<Detail> details = new ArrayList<>(details(result.assertion(), result.evidence()));
        details.add(Explanations.engine(result.engine(), result.substitution()));
        return new Finding(
                new Topic(result.assertion().text(), result.usedConstants()),
                verdict(result),
                result.holds() ? Tone.GOOD : Tone.BAD,
                details,
                result.warnings());
    }

    /** Short enough to stand beside the assertion: {@code holds}, or {@code fails: latency 17}. */
    public static String verdict(AssertionResult result) {
        String reason = reason(result.assertion(), result.evidence());
        return (result.holds() ? "holds" : "fails") + (reason.isEmpty() ? "" : ": " + reason);
    }

    /** As {@code 2 of 11 assertions fail}, or {@code 2 of 11 are not decided; of the rest, 1 fails}. */
    public static String tally(List<AssertionResult> all, long undecided) {
        long failed = all.stream().filter(result -> !result.holds()).count();
        return tally(all.size() - failed, failed, undecided);
    }

    public static String tally(long held, long failed, long undecided) {
        long all = held + failed + undecided;
        String fail = failed == 1 ? " fails" : " fail";
        if (undecided > 0) {
            String rest = failed > 0 ? failed + fail : held + (held == 1 ? " holds" : " hold");
            return undecided + " of " + all + (undecided == 1 ? " is" : " are") + " not decided"
                    + (undecided == all ? "" : "; of the rest, " + rest);
        }
        if (all == 1) {
            return failed == 0 ? "the assertion holds" : "the assertion fails";
        }
        String total = Phrases.count(all, "assertion");
        return failed == 0 ? "all " + total + " hold" : failed + " of " + total + fail;
    }

    private static String reason(Assertion assertion, Evidence evidence) {
        if (evidence instanceof Evidence.Latency found) {
            return found.latency().isInfinite() ? "infinite latency" : "latency " + found.latency();
        }
        if (evidence instanceof Evidence.TimedTest found) {
            Count most = found.test().performance();
            return most.isInfinite()
                    ? Verdicts.testMeaning(found.test())
                    : "success can take " + Phrases.count(most, "time step");
        }
        if (evidence instanceof Evidence.BoundExceeded found) {
            return "rp(" + found.n() + ") = " + found.formula().valueAt(found.n()) + ", but the bound allows "
                    + found.allowed();
        }
        if (evidence.confirms()) {
            return assertion.negated() ? "the claim after 'not' is true" : "";
        }
        List<Step> steps = evidence.witness().orElseThrow().steps();
        String partner = assertion.partner().orElse("");
        return switch (assertion.kind()) {
            case DEADLOCK_FREE -> "a deadlock can be reached";
            case NEVER -> steps.get(steps.size() - 1).label() + " can occur";
            case IMPLEMENTS -> "it has a trace that " + partner + " lacks";
            case FASTER_THAN -> "it has a refusal trace that " + partner + " lacks";
            case ANSWERS -> "requests and responses do not pair up";
            case PASSES, TAKES_AT_MOST -> throw new IllegalArgumentException(assertion.kind() + " with " + evidence);
        };
    }

    private static List<Detail> details(Assertion assertion, Evidence evidence) {
        String process = assertion.process();
        List<Detail> details = new ArrayList<>();
        if (evidence instanceof Evidence.DeadlockSearch found) {
            found.deadlock().ifPresent(deadlock -> details.addAll(Explanations.deadlock(process, deadlock)));
        } else if (evidence instanceof Evidence.Latency found) {
            String what = found.latency().isInfinite() ? "run without an answer" : "slowest run";
            details.add(Detail.of(new DetailLink.ToWitness(
                    what, process, Optional.empty(), found.slowestRun(), found.requests(), found.responses())));
            found.starvation().ifPresent(starvation -> details.addAll(Explanations.starvation(starvation)));
        } else if (evidence instanceof Evidence.Unpaired found) {
            details.add(Detail.of("cause", found.reason()));
            found.traces()
                    .forEach(trace ->
                            details.add(Detail.of(details.size() == 1 ? "trace" : "other trace", process, trace)));
        } else if (evidence instanceof Evidence.TimedTest found) {
            details.add(Detail.of(new DetailLink.ToWitness(
                    "worst run", process, assertion.observer(), found.test().witness())));
        } else if (evidence instanceof Evidence.BoundKept found) {
            details.add(Detail.of("formula", Verdicts.formula(found.formula())));
        } else if (evidence instanceof Evidence.BoundExceeded found) {
            details.add(Detail.of("formula", Verdicts.formula(found.formula())));
            details.add(PerformanceReport.worstPath(process, found.n(), found.worstPath()));
        } else {
            evidence.witness().ifPresent(trace -> details.add(Detail.of("trace", process, trace)));
        }
        return details;
    }

    private static Optional<String> latencyPattern(List<AssertionResult> results, List<Map<String, Long>> points) {
        List<BigInteger> latencies = results.stream()
                .flatMap(result -> result.latency().stream())
                .filter(latency -> !latency.isInfinite())
                .map(Count::value)
                .toList();
        return latencies.size() < results.size()
                ? Optional.empty()
                : LinearForm.through(points, latencies).map(form -> "latency = " + form);
    }
}
