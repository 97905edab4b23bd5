package org.fase.presentation.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Formula;
import org.fase.analysis.result.ResponsePerformance;

/** Writes several formulas as one, if their coefficients and the bounds of their cases are linear in the constants. */
final class FormulaPattern {
    private static final int MOST_CASES = 4;

    private final List<Formula> formulas;
    private final List<Map<String, Long>> points;

    private FormulaPattern(List<Formula> formulas, List<Map<String, Long>> points) {
        this.formulas = formulas;
        this.points = points;
    }

    /** As {@code rp(n) = 2n + N + 1}. */
    static Optional<String> of(List<ResponsePerformance> results, List<Map<String, Long>> points) {
        List<Formula> formulas =
                results.stream().flatMap(result -> result.formula().stream()).toList();
        if (formulas.size() < results.size()) {
            return Optional.empty();
        }
        int count = formulas.get(0).cases().size();
        if (count > MOST_CASES
                || formulas.stream().anyMatch(formula -> formula.cases().size() != count)) {
            return Optional.empty();
        }
        FormulaPattern pattern = new FormulaPattern(formulas, points);
        List<String> cases = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Optional<String> value = pattern.value(i);
            Optional<String> condition = pattern.condition(i);
            if (value.isEmpty() || condition.isEmpty()) {
                return Optional.empty();
            }
            cases.add(value.get() + (count == 1 ? "" : " for " + condition.get()));
        }
        return Optional.of("rp(n) = " + String.join("; ", cases));
    }

    private Optional<String> value(int index) {
        List<Formula.Case> cases = cases(index);
        int step = cases.get(0).step();
        if (cases.stream().allMatch(each -> each.first().isInfinite())) {
            return Optional.of(Count.INFINITE.toString());
        }
        if (cases.stream().anyMatch(each -> each.first().isInfinite() || each.step() != step)) {
            return Optional.empty();
        }
        // Both are multiplied by the step, which makes them whole.
        Optional<LinearForm> slope = fit(cases, each -> BigInteger.valueOf(each.increment()));
        Optional<LinearForm> offset = fit(
                cases,
                each -> each.first()
                        .value()
                        .multiply(BigInteger.valueOf(step))
                        .subtract(BigInteger.valueOf(each.increment()).multiply(BigInteger.valueOf(each.from()))));
        return slope.flatMap(first ->
                offset.map(second -> first.timesRequestsPlus(second, step).toString()));
    }

    private Optional<String> condition(int index) {
        List<Formula.Case> cases = cases(index);
        if (cases.stream().map(formulas.get(0)::condition).distinct().count() == 1) {
            return Optional.of(formulas.get(0).condition(cases.get(0)));
        }
        if (cases.stream().anyMatch(each -> each.step() != 1)) {
            return Optional.empty();
        }
        Optional<String> from =
                fit(cases, each -> BigInteger.valueOf(each.from())).map(LinearForm::toString);
        if (cases.stream().anyMatch(each -> each.last().isInfinite())) {
            return from.filter(
                            least -> cases.stream().allMatch(each -> each.last().isInfinite()))
                    .map("n >= "::concat);
        }
        boolean fromTheStart = cases.stream().allMatch(each -> each.from() == 1);
        return fit(cases, each -> each.last().value())
                .flatMap(last -> from.map(least -> fromTheStart ? "n <= " + last : "n from " + least + " to " + last));
    }

    private List<Formula.Case> cases(int index) {
        return formulas.stream().map(formula -> formula.cases().get(index)).toList();
    }

    private Optional<LinearForm> fit(List<Formula.Case> cases, Function<Formula.Case, BigInteger> coefficient) {
        return LinearForm.through(points, cases.stream().map(coefficient).toList());
    }
}
