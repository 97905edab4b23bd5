package org.fase.analysis.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.LongBinaryOperator;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import org.fase.analysis.reference.Graph;
import org.fase.analysis.reference.Graph.Edge;
import org.fase.analysis.reference.Specification;
import org.fase.analysis.reference.Stays;
import org.fase.analysis.reference.Stays.Counted;
import org.fase.analysis.reference.Term;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;

/** Generated models with three counters, and claims about them whose meaning is given in Java. */
public final class CountingModels {
    /** An expression as it is written, and its value for given values of the counters. */
    public record Written(String text, ToLongFunction<List<Integer>> value) {
        public boolean holds(List<Integer> counters) {
            return value.applyAsLong(counters) != 0;
        }
    }

    /**
     * @param graph the RTS of P with the counters that the claims read
     * @param counters what a label adds to each
     * @param action one that P performs, if it performs any
     */
    public record Counting(
            Specification model,
            Graph<Counted<Term>> graph,
            List<ToIntFunction<Label>> counters,
            Written number,
            Written condition,
            Label action) {
        @Override
        public String toString() {
            return model + "\n" + number.text + "\n" + condition.text + "\n" + action;
        }
    }

    private record Sides(List<Label> added, List<Label> subtracted) implements ToIntFunction<Label> {
        @Override
        public int applyAsInt(Label label) {
            return (added.contains(label) ? 1 : 0) - (subtracted.contains(label) ? 1 : 0);
        }

        @Override
        public String toString() {
            return Stream.of(added, subtracted)
                    .map(side -> side.stream().map(Label::action).collect(Collectors.joining(", ", "{", "}")))
                    .collect(Collectors.joining(" - "));
        }
    }

    private static final int COUNTERS = 3;
    private static final int MOST_COUNTED = 10;
    private static final int MOST_STATES = 300;

    private static final int CONDITIONS_TRIED = 8;

    private final Choices choices;

    private CountingModels(Choices choices) {
        this.choices = choices;
    }

    public static Arbitrary<Counting> of(Arbitrary<Specification> models) {
        return models.flatMap(model -> Choices.arbitrary(choices -> new CountingModels(choices).counting(model)))
                .filter(given -> given.graph().states().stream()
                                .map(Counted::counters)
                                .distinct()
                                .count()
                        > 1);
    }

    /** Workers whose shared actions are visible, so that the order of those matters to a condition. */
    public static Arbitrary<Specification> openTangles() {
        return Models.tangleTexts(false)
                .map(text -> new Specification(text.replace(" / {a, b, c, d}", "")))
                .filter(model -> model.fits(Specification.process("P"), MOST_STATES));
    }

    private Counting counting(Specification plain) {
        var rts = plain.rts("P");
        var actions = rts.states().stream()
                .flatMap(state -> rts.edges(state).stream())
                .map(Edge::label)
                .filter(label -> label.kind() == Label.Kind.VISIBLE && !label.equals(Label.OMEGA))
                .distinct()
                .toList();
        var chosen = boundedCounters(rts.numbered().keeping((state, label) -> !label.isTimeStep()), actions);
        var model = new Specification(plain.text()
                + IntStream.range(0, COUNTERS)
                        .mapToObj(index -> "\ncount count" + index + " = " + chosen.get(index) + ";")
                        .collect(Collectors.joining()));
        List<ToIntFunction<Label>> counters = List.copyOf(chosen);
        var graph = Stays.counting(model.rts("P"), counters, MOST_COUNTED).orElseThrow();
        var condition = telling(graph);
        // An action that a stay performs a few times tells most.
        var action = actions.stream()
                .max(Comparator.comparing(each -> {
                    var most = Stays.most(graph, state -> condition.holds(state.counters()), each::equals);
                    return most.isInfinite() ? Count.ZERO : most;
                }))
                .orElse(Label.visible("a"));
        return new Counting(model, graph, counters, number(2), condition, action);
    }

    /** Most counters have too many values. If too few others are found, the rest are left empty. */
    private List<Sides> boundedCounters(Graph<Integer> untimed, List<Label> actions) {
        var open = new ArrayList<Sides>();
        for (var added : actions) {
            actions.forEach(
                    other -> open.add(new Sides(List.of(added), other.equals(added) ? List.of() : List.of(other))));
            open.add(new Sides(
                    actions.stream().filter(other -> !other.equals(added)).toList(), List.of(added)));
        }
        Collections.shuffle(open, new Random(choices.below(1_000)));
        var chosen = new ArrayList<Sides>();
        for (var sides : open) {
            var more = Stream.<ToIntFunction<Label>>concat(chosen.stream(), Stream.of(sides))
                    .toList();
            if (chosen.size() < COUNTERS
                    && Stays.counting(untimed, more, MOST_COUNTED)
                            .filter(graph -> graph.states().size()
                                    <= 3 * untimed.states().size())
                            .isPresent()) {
                chosen.add(sides);
            }
        }
        chosen.addAll(Collections.nCopies(COUNTERS - chosen.size(), new Sides(List.of(), List.of())));
        return chosen;
    }

    /** Most conditions are true everywhere or nowhere, so a few are tried. */
    private Written telling(Graph<Counted<Term>> graph) {
        var conditions = Stream.generate(() -> condition(choices.between(0, 2)))
                .limit(CONDITIONS_TRIED)
                .toList();
        return conditions.stream()
                .filter(each -> graph.states().stream()
                                .map(state -> each.holds(state.counters()))
                                .distinct()
                                .count()
                        > 1)
                .findFirst()
                .orElse(conditions.get(0));
    }

    private Written number(int depth) {
        int form = depth == 0 ? 0 : choices.below(10);
        if (form < 5) {
            int counter = choices.below(COUNTERS);
            return new Written("count" + counter, values -> values.get(counter));
        }
        var left = number(depth - 1);
        var right = number(depth - 1);
        var choice = condition(depth - 1);
        return switch (form) {
            case 5 -> joined(left, "+", right, Long::sum);
            case 6 -> joined(left, "-", right, (first, second) -> first - second);
            case 7 -> joined(left, "*", right, (first, second) -> first * second);
            case 8 -> new Written("abs(" + left.text + ")", values -> Math.abs(left.value.applyAsLong(values)));
            default ->
                new Written(
                        "(" + choice.text + " ? " + left.text + " : " + right.text + ")",
                        values -> (choice.holds(values) ? left : right).value.applyAsLong(values));
        };
    }

    private Written condition(int depth) {
        var number = number(depth);
        int constant = choices.below(2);
        var limit = new Written(Integer.toString(constant), values -> constant);
        return switch (choices.below(depth == 0 ? 4 : 8)) {
            case 0, 1 -> joined(number, ">", limit, (first, second) -> first > second ? 1 : 0);
            case 2 -> joined(number, "==", limit, (first, second) -> first == second ? 1 : 0);
            case 3 -> joined(number, "!=", limit, (first, second) -> first != second ? 1 : 0);
            case 4 -> joined(condition(depth - 1), "&&", condition(depth - 1), Math::min);
            case 5 -> joined(condition(depth - 1), "||", condition(depth - 1), Math::max);
            case 6 ->
                new Written(
                        "some(j : 1.." + number.text + ") (j == count0)",
                        values -> 1 <= values.get(0) && values.get(0) <= number.value.applyAsLong(values) ? 1 : 0);
            default ->
                new Written(
                        "!all(j : 1..2) (" + number.text + " != j)",
                        values -> Set.of(1L, 2L).contains(number.value.applyAsLong(values)) ? 1 : 0);
        };
    }

    private static Written joined(Written left, String operator, Written right, LongBinaryOperator meaning) {
        return new Written(
                "(" + left.text + " " + operator + " " + right.text + ")",
                values -> meaning.applyAsLong(left.value.applyAsLong(values), right.value.applyAsLong(values)));
    }
}
