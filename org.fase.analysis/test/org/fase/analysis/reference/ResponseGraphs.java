package org.fase.analysis.reference;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fase.analysis.reference.Graph.Edge;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;

/** What makes a response process, its smaller graphs, and its catastrophic cycles. */
public final class ResponseGraphs {
    private ResponseGraphs() {}

    /** The pending requests of every state; empty unless it is a response process. */
    public static <S> Optional<Map<S, Integer>> pending(Graph<S> graph) {
        Map<S, Integer> pending = new HashMap<>(Map.of(graph.initial(), 0));
        for (S state : graph.states()) {
            for (Edge<S> edge : graph.edges(state)) {
                int after = pending.get(state) + pendingAfter(List.of(edge.label()));
                if (isForeign(edge.label())
                        || after < 0
                        || pending.computeIfAbsent(edge.target(), any -> after) != after) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(pending);
    }

    /** The length of a shortest path with a foreign action or an out too many; the bound, if none is shorter. */
    public static <S> int shortestOffence(Graph<S> graph, int bound) {
        Set<Map.Entry<S, Integer>> level = Set.of(Map.entry(graph.initial(), 0));
        for (int length = 1; length < bound; length++) {
            Set<Map.Entry<S, Integer>> next = new HashSet<>();
            for (Map.Entry<S, Integer> at : level) {
                for (Edge<S> edge : graph.edges(at.getKey())) {
                    int pending = at.getValue() + pendingAfter(List.of(edge.label()));
                    if (isForeign(edge.label()) || pending < 0) {
                        return length;
                    }
                    next.add(Map.entry(edge.target(), pending));
                }
            }
            level = next;
        }
        return bound;
    }

    public static int pendingAfter(List<Label> trace) {
        return trace.stream()
                .mapToInt(label -> label.equals(Label.IN) ? 1 : label.equals(Label.OUT) ? -1 : 0)
                .sum();
    }

    public static boolean isForeign(Label label) {
        return label.kind() == Label.Kind.VISIBLE && !label.equals(Label.IN) && !label.equals(Label.OUT);
    }

    public static <S> Graph<S> of(Graph<S> graph, GraphKind kind) {
        if (kind == GraphKind.UNTIMED) {
            return graph.keeping((state, label) -> !label.isTimeStep());
        }
        if (kind != GraphKind.REDUCED) {
            return graph.keeping(
                    (state, label) -> kind == GraphKind.RTS || label.urgent().isEmpty());
        }
        Map<S, Integer> pending = pending(graph).orElseThrow();
        return graph.keeping((state, label) -> label.urgent().isEmpty()
                || pending.get(state) > 0 && !label.urgent().contains("out"));
    }

    /** Whether there is a state with a request pending from which no run of taus leads to a time step. */
    public static <S> boolean timeCanStop(Graph<S> graph) {
        Map<S, Integer> pending = pending(graph).orElseThrow();
        return of(graph, GraphKind.REDUCED).states().stream()
                .anyMatch(state -> pending.get(state) > 0
                        && graph.after(graph.reach(Set.of(state), Label.TAU::equals), Label::isTimeStep)
                                .isEmpty());
    }

    public static <S> boolean hasCatastrophicCycle(Graph<S> graph) {
        Graph<S> reduced = of(graph, GraphKind.REDUCED);
        return reduced.states().stream()
                .anyMatch(state -> reduced.reach(
                                reduced.after(Set.of(state), Label::isTimeStep),
                                label -> label.kind() != Label.Kind.VISIBLE)
                        .contains(state));
    }
}
