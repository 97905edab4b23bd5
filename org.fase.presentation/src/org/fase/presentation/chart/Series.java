package org.fase.presentation.chart;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.ResponsePerformance;

/** One line of the chart. */
record Series(String name, ResponsePerformance result) {
    /** Names each result by its process and by those constants in which the results differ. */
    static List<Series> of(List<ResponsePerformance> results) {
        return results.stream()
                .map(result -> {
                    String own = constants(result, results, false);
                    return new Series(result.process() + (own.isEmpty() ? "" : " (" + own + ")"), result);
                })
                .toList();
    }

    /** The constants of a result that all the others share, or else those that they do not. */
    static String constants(ResponsePerformance result, List<ResponsePerformance> all, boolean shared) {
        return result.constants().entrySet().stream()
                .filter(constant -> shared
                        == all.stream()
                                .map(other -> other.constants().get(constant.getKey()))
                                .filter(Objects::nonNull)
                                .allMatch(constant.getValue()::equals))
                .map(constant -> constant.getKey() + " = " + constant.getValue())
                .collect(Collectors.joining(", "));
    }

    /** Empty where there is no formula and the value was not computed. */
    Optional<Count> valueAt(int n) {
        BigInteger requests = BigInteger.valueOf(n);
        return Optional.ofNullable(result.values().get(requests))
                .or(() -> result.formula().map(formula -> formula.valueAt(requests)));
    }

    /** rp(n) at index n, to be drawn: infinity where it is infinite, and NaN where it is not known. */
    double[] values(int lastN) {
        double[] values = new double[lastN + 1];
        values[0] = Double.NaN;
        for (int n = 1; n <= lastN; n++) {
            values[n] = valueAt(n)
                    .map(count -> count.isInfinite()
                            ? Double.POSITIVE_INFINITY
                            : count.value().doubleValue())
                    .orElse(Double.NaN);
        }
        return values;
    }
}
