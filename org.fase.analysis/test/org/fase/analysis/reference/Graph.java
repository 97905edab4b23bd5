package org.fase.analysis.reference;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fase.analysis.graph.LabelTable;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.RtsBuilder;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.result.Label;

/** The states that an initial one reaches, in breadth-first order, each with its edges. All taus look alike. */
public record Graph<S>(S initial, Map<S, Set<Edge<S>>> edges) {
    public record Edge<S>(Label label, S target) {}

    public static <S> Graph<S> explore(S initial, Function<S, Collection<Edge<S>>> steps) {
        Map<S, Set<Edge<S>>> edges = new LinkedHashMap<>();
        List<S> queue = new ArrayList<>(List.of(initial));
        for (int next = 0; next < queue.size(); next++) {
            edges.computeIfAbsent(queue.get(next), state -> {
                Set<Edge<S>> own = new LinkedHashSet<>();
                steps.apply(state)
                        .forEach(edge -> own.add(new Edge<>(edge.label().observable(), edge.target())));
                own.forEach(edge -> queue.add(edge.target()));
                return own;
            });
        }
        return new Graph<>(initial, edges);
    }

    public static Graph<Integer> of(Rts rts) {
        return explore(
                Rts.INITIAL,
                state -> IntStream.range(rts.firstTransition(state), rts.endOfTransitions(state))
                        .mapToObj(transition -> new Edge<>(rts.label(transition), rts.target(transition)))
                        .toList());
    }

    public List<S> states() {
        return List.copyOf(edges.keySet());
    }

    public Set<Edge<S>> edges(S state) {
        return edges.get(state);
    }

    public GraphSize size() {
        return new GraphSize(
                edges.size(), edges.values().stream().mapToInt(Set::size).sum());
    }

    /** Without the other edges, and without the states that only they reach. */
    public Graph<S> keeping(BiPredicate<S, Label> kept) {
        return explore(
                initial,
                state -> edges(state).stream()
                        .filter(edge -> kept.test(state, edge.label()))
                        .toList());
    }

    /** The states one edge away. */
    public Set<S> after(Collection<S> states, Predicate<Label> labels) {
        Set<S> targets = new LinkedHashSet<>();
        for (S state : states) {
            for (Edge<S> edge : edges(state)) {
                if (labels.test(edge.label())) {
                    targets.add(edge.target());
                }
            }
        }
        return targets;
    }

    /** The states any number of edges away. */
    public Set<S> reach(Collection<S> states, Predicate<Label> labels) {
        Set<S> reached = new LinkedHashSet<>();
        for (Set<S> fresh = new LinkedHashSet<>(states); reached.addAll(fresh); fresh.removeIf(reached::contains)) {
            fresh = after(fresh, labels);
        }
        return reached;
    }

    /** The same graph with its states replaced by their positions. */
    public Graph<Integer> numbered() {
        List<S> states = states();
        Map<S, Integer> numbers = new HashMap<>();
        states.forEach(state -> numbers.put(state, numbers.size()));
        return explore(
                0,
                number -> edges(states.get(number)).stream()
                        .map(edge -> new Edge<>(edge.label(), numbers.get(edge.target())))
                        .toList());
    }

    /** The term of a state is its position. */
    public Rts toRts() {
        LabelTable labels = new LabelTable();
        RtsBuilder builder = new RtsBuilder(labels);
        for (Set<Edge<Integer>> own : numbered().edges().values()) {
            own.forEach(edge -> builder.addTransition(labels.indexOf(edge.label()), edge.target()));
            builder.endState();
        }
        return builder.build(Integer::toString);
    }
}
