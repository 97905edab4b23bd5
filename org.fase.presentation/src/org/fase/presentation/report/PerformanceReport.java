package org.fase.presentation.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.control.Limit;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.Witness;
import org.fase.presentation.report.Finding.Detail;
import org.fase.presentation.report.Finding.Tone;

/** The response performance of a process: its formula, its cycles and its worst paths. */
public final class PerformanceReport implements Report<ResponsePerformance> {
    @Override
    public String title() {
        return "Values";
    }

    @Override
    public List<Finding> findings(List<ResponsePerformance> batch) {
        return batch.stream().map(PerformanceReport::finding).toList();
    }

    @Override
    public Table table(List<ResponsePerformance> all) {
        return Tables.performances(all);
    }

    @Override
    public List<Finding> summary(List<ResponsePerformance> all, boolean hasGaps) {
        return new SweepPatterns<>(
                        ResponsePerformance::process, ResponsePerformance::constants, FormulaPattern::of, hasGaps)
                .in(all);
    }

    @Override
    public EngineKind engine(ResponsePerformance result) {
        return result.engine();
    }

    @Override
    public Optional<Limit> limitReached(ResponsePerformance result) {
        return Optional.of(Limit.FORMULA).filter(limit -> result.formula().isEmpty());
    }

    @Override
    public List<String> warnings(List<ResponsePerformance> batch) {
        List<String> warnings = new ArrayList<>();
        for (ResponsePerformance result : batch) {
            warnings.addAll(Report.super.warnings(List.of(result)));
            result.deadlock()
                    .ifPresent(deadlock -> warnings.add(Explanations.deadlockWarning(
                            Phrases.subject(result.process(), result.usedConstants()), deadlock)));
        }
        return warnings;
    }

    @Override
    public boolean fails(ResponsePerformance result) {
        return result.catastrophicCycle().isPresent();
    }

    /** Without the values of rp, which read best in {@link Tables#values}. */
    public static Finding finding(ResponsePerformance result) {
        List<Detail> details = new ArrayList<>(Detail.lines("formula", Verdicts.cases(result)));
        details.add(result.catastrophicCycle()
                .map(cycle -> Detail.of("catastrophic cycle", result.process(), cycle.witness()))
                .orElse(Detail.of(
                        "catastrophic cycle",
                        result.asymptotic().isPresent() ? "none" : "not known without a formula")));
        result.catastrophicCycle().ifPresent(cycle -> details.addAll(Explanations.starvation(cycle.starvation())));
        result.asymptotic()
                .ifPresent(slope -> details.add(Detail.of("asymptotic performance", Verdicts.asymptotic(slope))));
        result.badCycle().ifPresent(cycle -> details.add(Detail.of("bad cycle", result.process(), cycle.witness())));
        result.badCycle().ifPresent(cycle -> details.addAll(TimeSpent.ofCycle(cycle.witness())));
        result.worstPaths().forEach((n, path) -> details.addAll(worstPath(result.process(), n, path)));
        result.deadlock().ifPresent(deadlock -> details.addAll(Explanations.deadlock(result.process(), deadlock)));
        result.timeStop().ifPresent(run -> details.add(Detail.of("time stops after", result.process(), run)));
        details.addAll(Detail.runsOf(result.cautions(), result.process()));
        String graph = switch (result.engine()) {
            case EXPLICIT -> "the RTS without the marks that cannot matter";
            case SYMBOLIC -> "the whole RTS";
            case LATEST -> "those on the latest runs";
        };
        details.add(Detail.of("explored", Phrases.size(result.explored()) + ": " + graph));
        details.add(Explanations.engine(result.engine(), Optional.empty()));
        return new Finding(
                new Topic(result.process(), result.usedConstants()),
                Verdicts.performance(result),
                Tone.of(result.catastrophicCycle().isEmpty(), result.cautions()),
                details,
                result.cautions());
    }

    public static List<Detail> worstPath(String process, BigInteger n, Witness path) {
        List<Detail> details = new ArrayList<>(List.of(Detail.of("worst path for n = " + n, process, path)));
        details.addAll(TimeSpent.ofRun(path, path.duration()));
        return details;
    }
}
