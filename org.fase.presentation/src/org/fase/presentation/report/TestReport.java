package org.fase.presentation.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.TestPerformance;
import org.fase.presentation.report.Finding.Detail;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Table.Column;

/**
 * Timed tests.
 *
 * @param bound without one, there is a performance but no verdict
 */
public record TestReport(Optional<BigInteger> bound) implements Report<TestPerformance> {
    @Override
    public String title() {
        return "Tests";
    }

    @Override
    public List<Finding> findings(List<TestPerformance> batch) {
        return batch.stream().map(this::finding).toList();
    }

    @Override
    public Table table(List<TestPerformance> all) {
        List<Column> columns =
                new ArrayList<>(List.of(Column.text("process"), Column.text("observer"), Column.number("performance")));
        bound.ifPresent(steps -> columns.add(Column.text("within " + steps)));
        return Tables.withConstants(all, TestPerformance::constants, columns, result -> {
            List<String> row = new ArrayList<>(List.of(
                    result.process(), result.observer(), result.performance().toString()));
            bound.ifPresent(steps -> row.add(Tables.yesOrNo(result.satisfies(steps))));
            return row;
        });
    }

    @Override
    public EngineKind engine(TestPerformance result) {
        return result.engine();
    }

    @Override
    public boolean fails(TestPerformance result) {
        return bound.isPresent() && !result.satisfies(bound.get());
    }

    public Finding finding(TestPerformance result) {
        boolean fails = bound.map(steps -> !result.satisfies(steps))
                .orElse(result.performance().isInfinite());
        String meaning = Verdicts.testMeaning(result);
        List<Detail> details = new ArrayList<>(List.of(
                Detail.of("performance", bound.isPresent() ? Verdicts.test(result) + ": " + meaning : meaning),
                Detail.of(new DetailLink.ToWitness(
                        "worst run", result.process(), Optional.of(result.observer()), result.witness()))));
        details.addAll(TimeSpent.ofRun(result.witness(), result.performance()));
        details.addAll(Detail.runsOf(result.cautions(), result.process()));
        details.add(Explanations.engine(result.engine(), substitution(result)));
        Tone tone = Tone.of(!fails, result.cautions());
        return new Finding(
                new Topic("", result.usedConstants()),
                bound.map(steps -> Verdicts.test(result, steps)).orElse(Verdicts.test(result))
                        + (tone == Tone.DOUBTFUL ? Verdicts.WITH_A_WARNING : ""),
                tone,
                details,
                result.cautions());
    }
}
