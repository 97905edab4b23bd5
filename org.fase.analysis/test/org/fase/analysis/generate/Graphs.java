package org.fase.analysis.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.fase.analysis.reference.Graph;
import org.fase.analysis.reference.Graph.Edge;
import org.fase.analysis.result.Label;

/** Small graphs of any shape, also those that no term has. */
public final class Graphs {
    private static final List<Label> ACTIONS =
            List.of(Label.visible("a"), Label.TAU, Label.visible("b"), Label.visible("a"), Label.OMEGA);
    private static final List<Label> TIME_STEPS = List.of(
            Label.FULL_TIME_STEP,
            Label.timeStep(List.of("a")),
            Label.FULL_TIME_STEP,
            Label.timeStep(List.of("b")),
            Label.timeStep(List.of("a", "b")));

    private Graphs() {}

    /** Few labels make states hard to tell apart, and mostly forward edges make delays finite. */
    public static Graph<Integer> any(Choices choices) {
        int size = choices.between(1, 24);
        var actions = ACTIONS.subList(0, choices.between(1, ACTIONS.size()));
        var timeSteps = TIME_STEPS.subList(0, choices.between(1, TIME_STEPS.size()));
        int backwards = choices.between(1, 8);
        return Graph.explore(0, state -> {
            Supplier<Integer> target =
                    () -> choices.oneIn(backwards) ? choices.below(size) : state + choices.between(1, 3);
            List<Edge<Integer>> edges = new ArrayList<>();
            for (int count = choices.between(1, 2); count > 0 && state < size; count--) {
                edges.add(new Edge<>(choices.of(actions), target.get()));
            }
            if (state < size && choices.oneIn(2)) {
                edges.add(new Edge<>(choices.of(timeSteps), target.get()));
            }
            return edges;
        });
    }

    /** The graph with a few edges dropped, relabelled or moved, so that the difference may lie deep. */
    public static Graph<Integer> variant(Graph<Integer> graph, Choices choices) {
        return Graph.explore(graph.initial(), state -> {
            List<Edge<Integer>> edges = new ArrayList<>(graph.edges(state));
            if (!edges.isEmpty() && choices.oneIn(6)) {
                var old = edges.remove(choices.below(edges.size()));
                switch (choices.below(3)) {
                    case 0 -> edges.add(new Edge<>(old.label(), choices.of(graph.states())));
                    case 1 ->
                        edges.add(
                                new Edge<>(choices.of(old.label().isTimeStep() ? TIME_STEPS : ACTIONS), old.target()));
                    default -> {}
                }
            }
            return edges;
        });
    }

    /** A bisimilar graph in which every state comes in up to three copies. */
    public static Graph<Integer> unrolled(Graph<Integer> graph, Choices choices) {
        return Graph.explore(
                3 * graph.initial(),
                state -> graph.edges(state / 3).stream()
                        .map(edge -> new Edge<>(edge.label(), 3 * edge.target() + choices.below(3)))
                        .toList());
    }

    /** A response process: state s has s / 4 requests pending. */
    public static Graph<Integer> response(Choices choices) {
        int levels = choices.between(2, 3);
        return Graph.explore(0, state -> {
            int level = state / 4;
            List<Edge<Integer>> edges = new ArrayList<>();
            if (level + 1 < levels && !choices.oneIn(4)) {
                edges.add(new Edge<>(Label.IN, 4 * (level + 1) + choices.below(4)));
            }
            if (level > 0 && !choices.oneIn(4)) {
                edges.add(new Edge<>(Label.OUT, 4 * (level - 1) + choices.below(4)));
            }
            if (state % 4 < 3 && !choices.oneIn(4)) {
                var urgent = edges.stream()
                        .filter(edge -> choices.oneIn(5))
                        .map(edge -> edge.label().action());
                edges.add(new Edge<>(Label.timeStep(urgent.toList()), choices.between(state + 1, 4 * level + 3)));
            }
            if (choices.oneIn(2)) {
                edges.add(new Edge<>(Label.TAU, choices.between(choices.oneIn(4) ? 4 * level : state, 4 * level + 3)));
            }
            return edges;
        });
    }

    /** That many transitions in a row. */
    public static Graph<Integer> chain(int length, Label label) {
        return Graph.explore(0, state -> state < length ? List.of(new Edge<>(label, state + 1)) : List.of());
    }
}
