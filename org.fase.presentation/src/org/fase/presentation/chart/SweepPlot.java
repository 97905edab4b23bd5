package org.fase.presentation.chart;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Formula;
import org.fase.analysis.result.ResponsePerformance;

/** Plots rp over a swept constant: a line for each process at one n, or for a lone process a line for each of a few n. */
final class SweepPlot {
    private static final int MOST_REQUEST_COUNTS = 4;
    private static final int MOST_TRIED = 20;

    private final String constant;
    private final LineNames names;
    private final List<Long> points;
    private final List<BigInteger> requests;

    /** The results that differ only in the swept constant, by the name of their line. */
    private final Map<String, List<ResponsePerformance>> lines = new LinkedHashMap<>();

    SweepPlot(List<ResponsePerformance> results, String constant, LineNames names) {
        this.constant = constant;
        this.names = names;
        points = names.valuesOf(constant);
        for (ResponsePerformance result : results) {
            lines.computeIfAbsent(names.of(List.of(result), constant), name -> new ArrayList<>())
                    .add(result);
        }
        List<BigInteger> asked = results.get(0).values().keySet().stream()
                .filter(n -> n.doubleValue() <= Horizon.asked(results.get(0)))
                .toList();
        requests = asked.isEmpty() ? List.of(BigInteger.ONE) : asked;
    }

    int lineCount() {
        return lines.size();
    }

    Plot plot() {
        if (lines.size() == 1) {
            String name = lines.keySet().iterator().next();
            List<Series> series = spread(MOST_REQUEST_COUNTS).stream()
                    .map(n -> series(name, name + ", n = " + n, n))
                    .toList();
            return plot("rp(n)", series, new Crossovers(List.of(), false));
        }
        // The n at which the order of the processes changes most says most about the constant.
        BigInteger n = spread(MOST_TRIED).stream()
                .max(Comparator.<BigInteger>comparingInt(
                                each -> crossovers(each).found().size())
                        .thenComparing(Comparator.naturalOrder()))
                .orElseThrow();
        return plot("rp(" + n + ")", series(n), crossovers(n));
    }

    private Plot plot(String quantity, List<Series> series, Crossovers crossovers) {
        List<String> notes = Stream.concat(names.shared().stream(), crossovers.caution().stream())
                .toList();
        return new Plot(
                "the constant " + constant,
                quantity + ", in time steps",
                points,
                value -> "at " + constant + " = " + value + ", " + quantity,
                series,
                crossovers.found(),
                notes);
    }

    /** At most so many of the n that were asked for, from the least to the greatest. */
    private List<BigInteger> spread(int most) {
        return IntStream.range(0, most)
                .mapToObj(index -> requests.get(index * (requests.size() - 1) / (most - 1)))
                .distinct()
                .toList();
    }

    private Crossovers crossovers(BigInteger n) {
        return Crossovers.among(series(n), constant, points);
    }

    private List<Series> series(BigInteger n) {
        return lines.keySet().stream().map(line -> series(line, line, n)).toList();
    }

    /** A result that does not list the constant holds for all its values. */
    private Series series(String line, String name, BigInteger n) {
        Map<Long, Optional<Count>> values = new HashMap<>();
        for (ResponsePerformance result : lines.get(line)) {
            Long own = result.constants().get(constant);
            (own == null ? points : List.of(own)).forEach(point -> values.put(point, Series.valueAt(result, n)));
        }
        Set<Optional<Formula>> formulas =
                lines.get(line).stream().map(ResponsePerformance::formula).collect(Collectors.toSet());
        return new Series(
                name,
                formulas.size() == 1
                        ? formulas.iterator().next().map(Formula::toString).orElse("")
                        : "",
                points.stream()
                        .map(point -> values.getOrDefault(point, Optional.empty()))
                        .toList());
    }
}
