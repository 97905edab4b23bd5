package org.fase.analysis.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.fase.analysis.reference.Graph.Edge;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;

/** The latency by its definition: a stopwatch is started at any one request, and stopped by the response to it. */
public final class Latencies {
    /** @param awaited the responses up to the one that stops the watch; 0 before it is started */
    private record Watched<S>(S state, int awaited) {}

    private Latencies() {}

    /** Empty if requests and responses do not pair up. */
    public static <S> Optional<Count> of(Graph<S> rts, Set<String> requests, Set<String> responses) {
        Predicate<Label> isRequest = label -> label.kind() == Label.Kind.VISIBLE && requests.contains(label.action());
        Predicate<Label> isResponse = label -> label.kind() == Label.Kind.VISIBLE && responses.contains(label.action());
        Map<S, Integer> pending = new HashMap<>(Map.of(rts.initial(), 0));
        for (S state : rts.states()) {
            for (Edge<S> edge : rts.edges(state)) {
                int after = pending.get(state)
                        + (isRequest.test(edge.label()) ? 1 : 0)
                        - (isResponse.test(edge.label()) ? 1 : 0);
                if (after < 0 || pending.computeIfAbsent(edge.target(), any -> after) != after) {
                    return Optional.empty();
                }
            }
        }
        Graph<S> kept = rts.keeping((state, label) -> Collections.disjoint(label.urgent(), responses));
        if (kept.states().stream()
                .anyMatch(state -> pending.get(state) > 0
                        && kept.after(kept.reach(Set.of(state), Label.TAU::equals), isResponse.or(Label::isTimeStep))
                                .isEmpty())) {
            return Optional.of(Count.INFINITE);
        }
        return Optional.of(longest(Graph.explore(new Watched<>(kept.initial(), 0), at -> {
            List<Edge<Watched<S>>> edges = new ArrayList<>();
            for (Edge<S> edge : kept.edges(at.state())) {
                int awaited = at.awaited() - (at.awaited() > 0 && isResponse.test(edge.label()) ? 1 : 0);
                if (awaited > 0 || at.awaited() == 0) {
                    edges.add(new Edge<>(edge.label(), new Watched<>(edge.target(), awaited)));
                }
                if (at.awaited() == 0 && isRequest.test(edge.label())) {
                    edges.add(new Edge<>(edge.label(), new Watched<>(edge.target(), pending.get(edge.target()))));
                }
            }
            return edges;
        })));
    }

    /** Bellman and Ford: what still grows after as many rounds as there are states lies on a cycle. */
    private static <S> Count longest(Graph<Watched<S>> graph) {
        Map<Watched<S>, Integer> times = new HashMap<>();
        var states = graph.states();
        states.forEach(state -> times.put(state, 0));
        for (int round = 0; round <= states.size(); round++) {
            boolean grew = false;
            for (var state : states) {
                for (var edge : graph.edges(state)) {
                    int time = times.get(state)
                            + (state.awaited() > 0 && edge.label().isTimeStep() ? 1 : 0);
                    grew |= time > times.get(edge.target());
                    times.merge(edge.target(), time, Math::max);
                }
            }
            if (!grew) {
                return Count.of(Collections.max(times.values()));
            }
        }
        return Count.INFINITE;
    }
}
