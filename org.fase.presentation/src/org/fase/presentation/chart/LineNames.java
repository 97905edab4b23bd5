package org.fase.presentation.chart;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.presentation.report.Phrases;

/** Names the lines of a chart by their processes, and by those constants in which the results differ. */
final class LineNames {
    /** The values that each constant takes. */
    private final Map<String, SortedSet<Long>> values;

    LineNames(List<ResponsePerformance> all) {
        values = values(all);
    }

    /** The constant that takes the most values, if it takes several. */
    Optional<String> swept() {
        return values.keySet().stream()
                .filter(this::varies)
                .max(Comparator.comparingInt(name -> values.get(name).size()));
    }

    List<Long> valuesOf(String constant) {
        return List.copyOf(values.get(constant));
    }

    /** As {@code with K = 7}, for the constants that do not vary. */
    Optional<String> shared() {
        Map<String, Long> shared = new LinkedHashMap<>();
        values.keySet().stream()
                .filter(name -> !varies(name))
                .forEach(name -> shared.put(name, values.get(name).first()));
        return shared.isEmpty() ? Optional.empty() : Optional.of("with " + Phrases.constants(shared));
    }

    /** As {@code Pipe (N = 2)}, {@code Buff (N = 1..7)} or {@code Fifo, Queue}; the axis's constant is left out. */
    String of(List<ResponsePerformance> results, String axis) {
        Map<String, List<ResponsePerformance>> byProcess = results.stream()
                .collect(Collectors.groupingBy(ResponsePerformance::process, LinkedHashMap::new, Collectors.toList()));
        return byProcess.values().stream().flatMap(own -> ofProcess(own, axis)).collect(Collectors.joining(", "));
    }

    private Stream<String> ofProcess(List<ResponsePerformance> results, String axis) {
        Map<String, SortedSet<Long>> own = values(results);
        double combinations = own.values().stream().mapToDouble(Set::size).reduce(1, (one, other) -> one * other);
        own.keySet().removeIf(name -> !varies(name) || name.equals(axis));
        // Listing each constant's values would claim combinations that have other lines.
        if (own.size() > 1 && combinations > results.size()) {
            return results.stream()
                    .flatMap(result -> ofProcess(List.of(result), axis))
                    .distinct();
        }
        String constants = own.entrySet().stream()
                .map(constant -> constant.getKey() + " = " + listed(constant.getValue()))
                .collect(Collectors.joining(", "));
        return Stream.of(results.get(0).process() + (own.isEmpty() ? "" : " (" + constants + ")"));
    }

    private boolean varies(String constant) {
        return values.get(constant).size() > 1;
    }

    private static String listed(SortedSet<Long> numbers) {
        return numbers.size() > 2 && numbers.last() - numbers.first() == numbers.size() - 1
                ? numbers.first() + ".." + numbers.last()
                : numbers.stream().map(String::valueOf).collect(Collectors.joining(","));
    }

    private static Map<String, SortedSet<Long>> values(List<ResponsePerformance> results) {
        Map<String, SortedSet<Long>> values = new LinkedHashMap<>();
        for (ResponsePerformance result : results) {
            result.constants()
                    .forEach((name, value) ->
                            values.computeIfAbsent(name, key -> new TreeSet<>()).add(value));
        }
        return values;
    }
}
