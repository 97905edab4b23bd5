package org.fase.presentation.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fase.presentation.report.Finding.Detail;
import org.fase.presentation.report.Finding.Tone;

/**
 * Finds one expression for the results of a sweep, as the paper's {@code rp(n) = 2n + N + 1}. It only restates results
 * that were each proved, and so says for which values it holds.
 *
 * @param subject what a result is about; results about the same thing are looked at together
 * @param expression the statement that fits these results at these points, if there is one
 * @param hasGaps whether some values of the sweep lack a result
 */
record SweepPatterns<R>(
        Function<R, String> subject,
        Function<R, Map<String, Long>> constants,
        BiFunction<List<R>, List<Map<String, Long>>, Optional<String>> expression,
        boolean hasGaps) {
    /** Any two values lie on a line, and three often do by chance. */
    private static final int FEWEST_VALUES = 4;

    /** The smallest instances of a model are often special, so a pattern may leave out up to so many. */
    private static final int MOST_EXCEPTIONS = 8;

    private static final int MOST_LISTED = 8;

    List<Finding> in(List<R> all) {
        return groups(all, subject).stream()
                .flatMap(results -> ofOneSubject(results).stream())
                .toList();
    }

    /** In all the swept constants if possible, and otherwise in one, for each value of the others. */
    private List<Finding> ofOneSubject(List<R> results) {
        List<String> swept = swept(results);
        Optional<Finding> joint = swept.size() > 1 ? pattern(results, swept, List.of()) : Optional.empty();
        if (joint.isPresent()) {
            return List.of(joint.get());
        }
        for (String name : swept) {
            List<String> others =
                    swept.stream().filter(other -> !other.equals(name)).toList();
            List<Finding> found = groups(results, result -> point(result, others)).stream()
                    .flatMap(line -> IntStream.range(0, Math.min(line.size(), MOST_EXCEPTIONS + 1))
                            .mapToObj(first -> pattern(line.subList(first, line.size()), List.of(name), others))
                            .flatMap(Optional::stream)
                            .findFirst()
                            .stream())
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    /** The constants that vary, without those that only follow earlier ones, and without one that is called n. */
    private List<String> swept(List<R> results) {
        List<String> swept = new ArrayList<>();
        int distinguished = 1;
        for (String name : Tables.varying(results.stream().map(constants).toList())) {
            swept.add(name);
            int now = groups(results, result -> point(result, swept)).size();
            if (now == distinguished) {
                swept.remove(name);
            }
            distinguished = now;
        }
        boolean everywhere = results.stream()
                .allMatch(result -> constants.apply(result).keySet().containsAll(swept));
        return everywhere && !swept.contains("n") ? swept : List.of();
    }

    private Optional<Finding> pattern(List<R> results, List<String> variables, List<String> fixed) {
        List<Map<String, Long>> points =
                results.stream().map(result -> point(result, variables)).toList();
        List<String> extents = new ArrayList<>();
        long combinations = 1;
        for (String name : variables) {
            List<Long> values = points.stream()
                    .map(point -> point.get(name))
                    .distinct()
                    .sorted()
                    .toList();
            if (values.size() < FEWEST_VALUES) {
                return Optional.empty();
            }
            extents.add(extent(name, values));
            combinations *= values.size();
        }
        if (points.stream().distinct().count() != combinations) {
            return Optional.empty();
        }
        Topic about = new Topic(
                subject.apply(results.get(0)),
                point(results.get(0), fixed),
                List.of("for " + String.join(" and ", extents)));
        Detail validity = Detail.of("proved", "for these values, and not beyond");
        return expression
                .apply(results, points)
                .map(text -> new Finding(about, text, Tone.NEUTRAL, List.of(validity), List.of()));
    }

    private String extent(String name, List<Long> values) {
        long first = values.get(0);
        long last = values.get(values.size() - 1);
        if (last - first == values.size() - 1) {
            return "each " + name + " from " + first + " to " + last;
        }
        return values.size() > MOST_LISTED
                ? "each " + name + (hasGaps ? " with a result" : " of the sweep") + " from " + first + " to " + last
                : "each " + name + " in {"
                        + values.stream().map(String::valueOf).collect(Collectors.joining(", ")) + "}";
    }

    private Map<String, Long> point(R result, List<String> names) {
        return Tables.only(names, constants.apply(result));
    }

    private Collection<List<R>> groups(List<R> results, Function<R, ?> key) {
        return results.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
