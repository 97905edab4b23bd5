package org.fase.presentation.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.result.Assertion;
import org.fase.analysis.result.AssertionResult;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Coverage;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.result.Substitution;
import org.fase.presentation.report.Finding.Detail;
import org.fase.presentation.report.Finding.Tone;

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
        return AssertionTable.forReading(all);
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
                        result -> result.assertion().title(),
                        AssertionResult::constants,
                        AssertionReport::valuePattern,
                        hasGaps)
                .in(all);
    }

    @Override
    public boolean fails(AssertionResult result) {
        return !result.holds();
    }

    public static Finding finding(AssertionResult result) {
        List<Detail> details = new ArrayList<>(details(result.assertion(), result.evidence()));
        // The run behind a warning comes first if it is why the verdict is in doubt, so that it is the one to be drawn.
        details.addAll(
                result.holds() ? 0 : details.size(),
                Detail.runsOf(result.cautions(), result.assertion().process()));
        result.coverage().ifPresent(coverage -> details.addAll(neverFire(coverage)));
        result.statesSeen().ifPresent(states -> details.add(Detail.of("states", Phrases.number(states) + " seen")));
        details.add(Explanations.engine(result.engine(), result.substitution()));
        return new Finding(
                new Topic(result.assertion().title(), result.usedConstants()),
                verdict(result),
                Tone.of(result.holds(), result.cautions()),
                details,
                result.cautions());
    }

    /** Short enough to stand beside the assertion: {@code holds}, or {@code fails: latency 17}. */
    public static String verdict(AssertionResult result) {
        String reason = AssertionReasons.of(result.assertion(), result.evidence());
        return (result.holds() ? "holds" : "fails")
                + (result.holdsWithWarning() ? Verdicts.WITH_A_WARNING : "")
                + (reason.isEmpty() ? "" : ": " + reason);
    }

    /** As {@code 2 of 11 assertions fail}, or {@code 2 of 11 are not decided; of the rest, 1 fails}. */
    public static String tally(List<AssertionResult> all, long undecided) {
        return tallyOf(
                all.stream()
                        .map(result -> Tone.of(result.holds(), result.cautions()))
                        .toList(),
                undecided);
    }

    /** As {@link #tally}, from the tones of the findings. */
    public static String tallyOf(List<Tone> decided, long undecided) {
        int failed = Collections.frequency(decided, Tone.BAD);
        int doubtful = Collections.frequency(decided, Tone.DOUBTFUL);
        String counts = counts(decided.size() - (long) failed, failed, undecided);
        if (doubtful == 0) {
            return counts;
        }
        if (failed > 0) {
            return counts + "; " + doubtful + (doubtful == 1 ? " holds" : " hold") + Verdicts.WITH_A_WARNING;
        }
        return counts + (decided.size() == 1 ? Verdicts.WITH_A_WARNING : ", " + doubtful + " with a warning");
    }

    private static String counts(long held, long failed, long undecided) {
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

    private static List<Detail> neverFire(Coverage coverage) {
        List<Detail> details = new ArrayList<>();
        for (Coverage.Place place : coverage.neverFire()) {
            details.add(Detail.of(details.isEmpty() ? "never fire" : "", AssertionTable.located(place)));
        }
        return details.isEmpty() ? List.of(Detail.of("never fire", "none: every prefix fires in some run")) : details;
    }

    private static List<Detail> details(Assertion assertion, Evidence evidence) {
        String process = assertion.process();
        List<Detail> details = new ArrayList<>();
        if (evidence instanceof Evidence.DeadlockSearch found) {
            found.deadlock().ifPresent(deadlock -> details.addAll(Explanations.deadlock(process, deadlock)));
            details.addAll(ConditionDetails.values(found.values()));
        } else if (evidence instanceof Evidence.Latency found) {
            String what = found.latency().isInfinite() ? "run without an answer" : "slowest run";
            details.add(Detail.of(new DetailLink.ToWitness(
                    what, process, Optional.empty(), found.slowestRun(), found.requests(), found.responses())));
            details.addAll(TimeSpent.ofRun(found.slowestRun(), found.latency()));
            found.starvation().ifPresent(starvation -> details.addAll(Explanations.starvation(starvation)));
        } else if (evidence instanceof Evidence.Unpaired found) {
            details.add(Detail.of("cause", found.reason()));
            found.traces()
                    .forEach(trace ->
                            details.add(Detail.of(details.size() == 1 ? "trace" : "other trace", process, trace)));
        } else if (evidence instanceof Evidence.TimedTest found) {
            details.add(Detail.of(new DetailLink.ToWitness(
                    "worst run", process, assertion.observer(), found.test().witness())));
            details.addAll(TimeSpent.ofRun(found.test().witness(), found.test().performance()));
        } else if (evidence instanceof Evidence.BoundKept found) {
            details.add(Detail.of("formula", Verdicts.formula(found.formula())));
        } else if (evidence instanceof Evidence.BoundExceeded found) {
            details.add(Detail.of("formula", Verdicts.formula(found.formula())));
            details.addAll(PerformanceReport.worstPath(process, found.n(), found.worstPath()));
        } else if (evidence instanceof Evidence.TraceSearch found
                && found.witness().isPresent()) {
            details.add(Detail.of("trace", process, found.witness().get()));
            if (assertion.partner().isPresent()) {
                details.addAll(ForbiddenStep.details(assertion, found.witness().get(), found.allowed()));
            }
        } else {
            details.addAll(ConditionDetails.of(process, evidence));
        }
        return details;
    }

    /** Two assertions may have one name, and their values then lie on no common line. */
    private static Optional<String> valuePattern(List<AssertionResult> results, List<Map<String, Long>> points) {
        List<BigInteger> values = results.stream()
                .flatMap(result -> result.value().stream())
                .filter(value -> !value.isInfinite())
                .map(Count::value)
                .toList();
        if (values.size() < results.size()
                || results.stream()
                                .map(result -> result.assertion().text())
                                .distinct()
                                .count()
                        > 1) {
            return Optional.empty();
        }
        return AssertionReasons.measure(results.get(0).evidence())
                .flatMap(measure -> LinearForm.through(points, values).map(form -> measure + " = " + form));
    }
}
