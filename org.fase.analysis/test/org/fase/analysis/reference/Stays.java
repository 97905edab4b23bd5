package org.fase.analysis.reference;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fase.analysis.reference.Graph.Edge;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;

/**
 * The four assertions with a condition, by their definitions, on any graph that has the time steps of the RTS. A condition is a
 * predicate on states, and {@link #counting} puts the values of counters into those.
 */
public final class Stays {
    /** A state with the values of some counters. */
    public record Counted<S>(S state, List<Integer> counters) {}

    private Stays() {}

    /**
     * The same graph with counters, or empty if one of them passes the bound.
     *
     * @param counters each tells what a label adds to it
     */
    public static <S> Optional<Graph<Counted<S>>> counting(
            Graph<S> graph, List<ToIntFunction<Label>> counters, int bound) {
        Predicate<Counted<S>> isWithin = at -> at.counters().stream().allMatch(value -> Math.abs(value) <= bound);
        Graph<Counted<S>> product = Graph.explore(
                new Counted<>(graph.initial(), Collections.nCopies(counters.size(), 0)),
                at -> graph.edges(at.state()).stream()
                        .filter(edge -> isWithin.test(at))
                        .map(edge -> new Edge<>(
                                edge.label(),
                                new Counted<>(edge.target(), after(at.counters(), edge.label(), counters))))
                        .toList());
        return Optional.of(product).filter(whole -> whole.states().stream().allMatch(isWithin));
    }

    /** The values of counters after a step. */
    public static List<Integer> after(List<Integer> values, Label label, List<ToIntFunction<Label>> counters) {
        return IntStream.range(0, counters.size())
                .mapToObj(index -> values.get(index) + counters.get(index).applyAsInt(label))
                .toList();
    }

    /** For {@code always}: the fewest steps to a state in which the condition is false, if there is one. */
    public static <S> Optional<Integer> stepsToViolation(Graph<S> graph, Predicate<S> condition) {
        Set<S> seen = new HashSet<>();
        Set<S> level = Set.of(graph.initial());
        for (int steps = 0; seen.addAll(level); steps++) {
            if (!level.stream().allMatch(condition)) {
                return Optional.of(steps);
            }
            level = graph.after(level, label -> true);
        }
        return Optional.empty();
    }

    /** For {@code deadlock free unless}: the fewest steps to another deadlock, if there is one. */
    public static <S> Optional<Integer> stepsToDeadlock(Graph<S> graph, Predicate<S> unless) {
        return stepsToViolation(
                graph,
                state -> !graph.after(Set.of(state), label -> !label.isTimeStep())
                                .isEmpty()
                        || unless.test(state));
    }

    /** For {@code always e <= k}. */
    public static <S> Count greatest(Graph<S> graph, ToLongFunction<S> expression) {
        return Count.of(graph.states().stream().mapToLong(expression).max().orElseThrow());
    }

    /** For {@code leaves}. */
    public static <S> Count longest(Graph<S> graph, Predicate<S> condition) {
        Predicate<Label> isAction = label -> !label.isTimeStep();
        // These are the states from which some run leads to a time step or out of the condition.
        Set<S> free = new HashSet<>();
        for (int before = -1; free.size() > before; ) {
            before = free.size();
            for (S state : graph.states()) {
                if (!condition.test(state)
                        || graph.edges(state).stream()
                                .anyMatch(edge -> edge.label().equals(Label.FULL_TIME_STEP)
                                        || isAction.test(edge.label()) && free.contains(edge.target()))) {
                    free.add(state);
                }
            }
        }
        return free.size() < graph.states().size()
                ? Count.INFINITE
                : most(graph, condition, isAction.or(Label.FULL_TIME_STEP::equals), Label::isTimeStep);
    }

    /** For {@code performs}. */
    public static <S> Count most(Graph<S> graph, Predicate<S> condition, Predicate<Label> actions) {
        return most(graph, condition, label -> true, actions);
    }

    /** The states from which a stay has one more counted step are found from the others, until none is left or none is lost. */
    private static <S> Count most(
            Graph<S> graph, Predicate<S> condition, Predicate<Label> allowed, Predicate<Label> counted) {
        Set<S> inside = graph.states().stream().filter(condition).collect(Collectors.toSet());
        Map<S, Set<Edge<S>>> reversed = new HashMap<>();
        inside.forEach(state -> reversed.put(state, new HashSet<>()));
        for (S state : inside) {
            graph.edges(state).stream()
                    .filter(edge -> inside.contains(edge.target()) && allowed.test(edge.label()))
                    .forEach(edge -> reversed.get(edge.target()).add(new Edge<>(edge.label(), state)));
        }
        Graph<S> backwards = new Graph<>(graph.initial(), reversed);
        Set<S> starts = inside;
        for (int steps = 0; true; steps++) {
            Set<S> fewer = backwards.reach(backwards.after(starts, counted), label -> true);
            if (fewer.isEmpty() || fewer.equals(starts)) {
                return fewer.isEmpty() ? Count.of(steps) : Count.INFINITE;
            }
            starts = fewer;
        }
    }
}
