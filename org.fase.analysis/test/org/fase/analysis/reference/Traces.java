package org.fase.analysis.reference;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import net.jqwik.api.Assume;
import org.fase.analysis.reference.Graph.Edge;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.TraceKind;

/** Refusal and discrete traces, and their inclusion by the full subset construction. */
public final class Traces {
    private static final Predicate<Label> TAU = Label.TAU::equals;
    /** The subset construction can explode; a property then goes on to its next sample. */
    private static final int MAX_PAIRS = 2_000;

    private record Pair<L, R>(Set<L> left, Set<R> right) {}

    private record Prefix<S>(List<Label> labels, S state) {}

    private Traces() {}

    /** Those of 1 to depth labels, each time step with its largest refusal set. */
    public static <S> Set<List<Label>> upTo(Graph<S> graph, TraceKind kind, int depth) {
        Graph<S> shown = graph.keeping(
                (state, label) -> kind == TraceKind.REFUSAL || label.urgent().isEmpty());
        Graph<Prefix<S>> prefixes = Graph.explore(new Prefix<>(List.of(), graph.initial()), at -> {
            List<Edge<Prefix<S>>> edges = new ArrayList<>();
            for (Edge<S> edge : shown.edges(at.state())) {
                List<Label> labels = TAU.test(edge.label()) ? at.labels() : extended(at.labels(), edge.label());
                if (labels.size() <= depth) {
                    edges.add(new Edge<>(edge.label(), new Prefix<>(labels, edge.target())));
                }
            }
            return edges;
        });
        Set<List<Label>> traces = new HashSet<>();
        prefixes.states().forEach(prefix -> traces.add(prefix.labels()));
        traces.remove(List.<Label>of());
        return traces;
    }

    public static <S> boolean hasRefusalTrace(Graph<S> graph, List<Label> trace) {
        Set<S> states = start(graph);
        for (Label label : trace) {
            states = after(graph, states, label);
        }
        return !states.isEmpty();
    }

    /** The length of a shortest refusal trace of left that right lacks. */
    public static <L, R> OptionalInt shortestDifference(Graph<L> left, Graph<R> right) {
        Set<Label> labels = new HashSet<>();
        left.edges().values().forEach(edges -> edges.forEach(edge -> labels.add(edge.label())));
        labels.remove(Label.TAU);
        Set<Pair<L, R>> seen = new HashSet<>();
        Set<Pair<L, R>> level = Set.of(new Pair<>(start(left), start(right)));
        for (int length = 0; seen.addAll(level); length++) {
            if (level.stream().anyMatch(pair -> pair.right().isEmpty())) {
                return OptionalInt.of(length);
            }
            Assume.that(seen.size() <= MAX_PAIRS);
            Set<Pair<L, R>> next = new HashSet<>();
            for (Pair<L, R> pair : level) {
                labels.forEach(label ->
                        next.add(new Pair<>(after(left, pair.left(), label), after(right, pair.right(), label))));
            }
            next.removeIf(pair -> pair.left().isEmpty() || seen.contains(pair));
            level = next;
        }
        return OptionalInt.empty();
    }

    static List<Label> extended(List<Label> labels, Label last) {
        List<Label> longer = new ArrayList<>(labels);
        longer.add(last);
        return longer;
    }

    private static <S> Set<S> start(Graph<S> graph) {
        return graph.reach(Set.of(graph.initial()), TAU);
    }

    /** A state that can refuse a set can refuse its subsets. */
    private static <S> Set<S> after(Graph<S> graph, Set<S> states, Label label) {
        Predicate<Label> matches = own ->
                label.isTimeStep() ? own.isTimeStep() && label.urgent().containsAll(own.urgent()) : own.equals(label);
        return graph.reach(graph.after(states, matches), TAU);
    }
}
