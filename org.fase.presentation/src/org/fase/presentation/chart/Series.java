package org.fase.presentation.chart;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.ResponsePerformance;

/**
 * One line of a chart.
 *
 * @param formula empty if there is none to show
 * @param values for each point of the horizontal axis; empty where the value is not known
 */
record Series(String name, String formula, List<Optional<Count>> values) {
    /** The value to draw: infinity where it is infinite, and NaN where it is not known. */
    double height(int point) {
        return values.get(point)
                .map(count -> count.isInfinite()
                        ? Double.POSITIVE_INFINITY
                        : count.value().doubleValue())
                .orElse(Double.NaN);
    }

    DoubleStream heights() {
        return IntStream.range(0, values.size()).mapToDouble(this::height);
    }

    /** Empty where there is no formula and the value was not computed. */
    static Optional<Count> valueAt(ResponsePerformance result, BigInteger n) {
        return Optional.ofNullable(result.values().get(n))
                .or(() -> result.formula().map(formula -> formula.valueAt(n)));
    }
}
