package org.fase.presentation.report;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fase.analysis.result.Assertion;
import org.fase.analysis.result.AssertionResult;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Coverage;
import org.fase.presentation.report.Table.Column;

/** A row for each verdict. The columns after {@code from n} are there only if some row needs them. */
public final class AssertionTable {
    private AssertionTable() {}

    static Table forReading(List<AssertionResult> all) {
        return table(
                all,
                result -> Tables.yesOrNo(result.holds()) + (result.holdsWithWarning() ? Verdicts.WITH_A_WARNING : ""));
    }

    /** Scripts compare {@code holds} with yes and no, so the warnings are counted in a column of their own. */
    public static Table forScripts(List<AssertionResult> all) {
        return withColumn(
                table(all, result -> Tables.yesOrNo(result.holds())),
                Column.number("warnings"),
                all,
                result -> Optional.of(result.warnings().size())
                        .filter(count -> count > 0)
                        .map(Object::toString));
    }

    /** As {@code write(i, 2) at lock.pafas:3:14}. */
    static String located(Coverage.Place place) {
        return place.action() + " at " + Phrases.position(place.position());
    }

    private static Table table(List<AssertionResult> all, Function<AssertionResult, String> holds) {
        Table table = Tables.withConstants(
                all,
                AssertionResult::constants,
                List.of(
                        Column.text("assertion"),
                        Column.text("holds"),
                        Column.number("latency"),
                        Column.number("from n")),
                result -> List.of(
                        result.assertion().title(),
                        holds.apply(result),
                        result.latency().map(Count::toString).orElse(""),
                        result.from().map(BigInteger::toString).orElse("")));
        Table timed = withColumn(
                table,
                Column.number("time"),
                all,
                result -> valueOf(result, Set.of(Assertion.Kind.PASSES, Assertion.Kind.LEAVES)));
        Table counted = withColumn(
                timed,
                Column.number("greatest"),
                all,
                result -> valueOf(result, Set.of(Assertion.Kind.ALWAYS, Assertion.Kind.PERFORMS)));
        return withColumn(
                counted,
                Column.text("never fire"),
                all,
                result -> result.coverage().map(AssertionTable::neverFire));
    }

    private static Optional<String> valueOf(AssertionResult result, Set<Assertion.Kind> kinds) {
        return result.value()
                .filter(value -> kinds.contains(result.assertion().kind()))
                .map(Count::toString);
    }

    private static String neverFire(Coverage coverage) {
        return coverage.neverFire().isEmpty()
                ? "none"
                : coverage.neverFire().stream().map(AssertionTable::located).collect(Collectors.joining("; "));
    }

    private static Table withColumn(
            Table table, Column column, List<AssertionResult> all, Function<AssertionResult, Optional<String>> cell) {
        List<Optional<String>> cells = all.stream().map(cell).toList();
        return cells.stream().allMatch(Optional::isEmpty)
                ? table
                : table.with(column, cells.stream().map(each -> each.orElse("")).toList());
    }
}
