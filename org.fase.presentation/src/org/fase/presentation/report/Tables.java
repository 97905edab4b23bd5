package org.fase.presentation.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Formula;
import org.fase.analysis.result.Fraction;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.presentation.report.Table.Column;

/** Results as tables. One with a row per result starts with a column per constant, so it serves for sweeps too. */
public final class Tables {

    private Tables() {}

    /** A row per n and a column per result. */
    public static Table values(List<ResponsePerformance> results) {
        List<Column> columns = new ArrayList<>(List.of(Column.number("n")));
        names(results).forEach(name -> columns.add(Column.number(name)));
        List<List<String>> rows = new ArrayList<>();
        for (BigInteger n : requests(results)) {
            List<String> row = new ArrayList<>(List.of(n.toString()));
            results.forEach(result -> row.add(value(result, n)));
            rows.add(row);
        }
        return new Table(columns, rows);
    }

    /** A row per result, with its formula, its slope and its values. */
    public static Table performances(List<ResponsePerformance> results) {
        SortedSet<BigInteger> requests = requests(results);
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("process"),
                Column.formula(
                        "rp(n)",
                        results.stream()
                                .flatMap(result -> result.formula().stream())
                                .map(Formula::mathText)),
                Column.number("asymptotic")));
        requests.forEach(n -> columns.add(Column.number("rp(" + n + ")")));
        return withConstants(results, ResponsePerformance::constants, columns, result -> {
            List<String> row = new ArrayList<>(List.of(
                    result.process(),
                    result.formula().map(Formula::toString).orElse(""),
                    result.asymptotic().map(Fraction::toString).orElse("")));
            requests.forEach(n -> row.add(value(result, n)));
            return row;
        });
    }

    /** A name for each result: the process, with the constants in which the results differ. */
    public static List<String> names(List<ResponsePerformance> results) {
        List<String> varying =
                varying(results.stream().map(ResponsePerformance::constants).toList());
        return results.stream()
                .map(result -> Phrases.subject(result.process(), only(varying, result.constants())))
                .toList();
    }

    /** The constants that do not have the same value in all the valuations. */
    public static List<String> varying(List<Map<String, Long>> valuations) {
        return valuations.stream()
                .flatMap(valuation -> valuation.keySet().stream())
                .distinct()
                .filter(name -> valuations.stream()
                        .anyMatch(other -> !Objects.equals(
                                other.get(name), valuations.get(0).get(name))))
                .toList();
    }

    public static Map<String, Long> only(List<String> names, Map<String, Long> constants) {
        Map<String, Long> kept = new LinkedHashMap<>(constants);
        kept.keySet().retainAll(names);
        return kept;
    }

    static <T> Table withConstants(
            List<T> results,
            Function<T, Map<String, Long>> constants,
            List<Column> ownColumns,
            Function<T, List<String>> ownCells) {
        List<String> names = results.stream()
                .flatMap(result -> constants.apply(result).keySet().stream())
                .distinct()
                .toList();
        List<Column> columns =
                new ArrayList<>(names.stream().map(Column::constant).toList());
        columns.addAll(ownColumns);
        List<List<String>> rows = new ArrayList<>();
        for (T result : results) {
            List<String> row = new ArrayList<>();
            names.forEach(
                    name -> row.add(Objects.toString(constants.apply(result).get(name), "")));
            row.addAll(ownCells.apply(result));
            rows.add(row);
        }
        return new Table(columns, rows);
    }

    private static SortedSet<BigInteger> requests(List<ResponsePerformance> results) {
        SortedSet<BigInteger> requests = new TreeSet<>();
        results.forEach(result -> requests.addAll(result.values().keySet()));
        return requests;
    }

    private static String value(ResponsePerformance result, BigInteger n) {
        Count value = result.values().get(n);
        return value == null ? "" : value.toString();
    }

    static String yesOrNo(boolean answer) {
        return answer ? "yes" : "no";
    }
}
