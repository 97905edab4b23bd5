package org.fase.analysis.reference;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fase.analysis.reference.Graph.Edge;
import org.fase.analysis.result.Label;

/** Strong bisimilarity: tell states apart by the classes their edges lead to, until that tells no more apart. */
public final class Bisimilarity {
    private record Side(int side, int state) {}

    private static final Side ROOT = new Side(-1, 0);

    private Bisimilarity() {}

    public static <S> Map<S, Integer> classes(Graph<S> graph) {
        Map<S, Integer> classes = new HashMap<>();
        graph.states().forEach(state -> classes.put(state, 0));
        for (int count = 1; ; ) {
            Map<Set<Edge<Integer>>, Integer> numbers = new HashMap<>();
            Map<S, Integer> refined = new HashMap<>();
            for (S state : graph.states()) {
                refined.put(state, numbers.computeIfAbsent(signature(graph, state, classes), any -> numbers.size()));
            }
            classes.putAll(refined);
            if (numbers.size() == count) {
                return classes;
            }
            count = numbers.size();
        }
    }

    public static <S> Graph<Integer> minimal(Graph<S> graph) {
        Map<S, Integer> classes = classes(graph);
        Map<Integer, S> members = new HashMap<>();
        classes.forEach((state, number) -> members.put(number, state));
        return Graph.explore(classes.get(graph.initial()), number -> signature(graph, members.get(number), classes));
    }

    public static boolean holds(Graph<?> one, Graph<?> other) {
        List<Graph<Integer>> sides = List.of(one.numbered(), other.numbered());
        Graph<Side> union = Graph.explore(
                ROOT,
                at -> at.equals(ROOT)
                        ? List.of(new Edge<>(Label.TAU, new Side(0, 0)), new Edge<>(Label.TAU, new Side(1, 0)))
                        : sides.get(at.side()).edges(at.state()).stream()
                                .map(edge -> new Edge<>(edge.label(), new Side(at.side(), edge.target())))
                                .toList());
        Map<Side, Integer> classes = classes(union);
        return classes.get(new Side(0, 0)).equals(classes.get(new Side(1, 0)));
    }

    private static <S> Set<Edge<Integer>> signature(Graph<S> graph, S state, Map<S, Integer> classes) {
        Set<Edge<Integer>> signature = new HashSet<>();
        graph.edges(state).forEach(edge -> signature.add(new Edge<>(edge.label(), classes.get(edge.target()))));
        return signature;
    }
}
