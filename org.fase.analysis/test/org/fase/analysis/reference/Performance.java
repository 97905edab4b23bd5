package org.fase.analysis.reference;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.fase.analysis.reference.Graph.Edge;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;

/** The paper's performance function p, and rp(n) = p(P, U_n). */
public final class Performance {
    /** A state of P beside U_n, whose n users are alike and so can be counted. */
    public record Served<S>(S state, int requests, int answers) {}

    private Performance() {}

    /** The most full time steps before omega, in the graph of P || O. */
    public static Count of(Graph<?> system) {
        Graph<Integer> runs = system.keeping((state, label) ->
                        !label.equals(Label.OMEGA) && label.urgent().isEmpty())
                .numbered();
        int[][] byTime = targets(runs, Label::isTimeStep);
        int[][] byAnything = targets(runs, label -> true);
        BitSet afterThatTime = new BitSet();
        afterThatTime.set(0, byTime.length);
        for (long time = 0; ; time++) {
            BitSet later = new BitSet();
            for (BitSet fresh = step(afterThatTime, byTime); !fresh.isEmpty(); fresh.andNot(later)) {
                later.or(fresh);
                fresh = step(fresh, byAnything);
            }
            if (later.isEmpty() || later.equals(afterThatTime)) {
                return later.isEmpty() ? Count.of(time) : Count.INFINITE;
            }
            afterThatTime = later;
        }
    }

    public static Count response(Graph<?> process, int n) {
        return of(withUsers(process, n));
    }

    /** P || U_n up to the last answer, after which omega is urgent. Its time steps keep P's label. */
    static <S> Graph<Served<S>> criticalPaths(Graph<S> process, int n) {
        return Graph.explore(new Served<>(process.initial(), 0, 0), at -> {
            List<Edge<Served<S>>> edges = new ArrayList<>();
            for (Edge<S> edge : process.edges(at.state())) {
                Label label = edge.label();
                if (usersAllow(label, n, at.requests(), at.answers())) {
                    int requests = at.requests() + (label.equals(Label.IN) ? 1 : 0);
                    int answers = at.answers() + (label.equals(Label.OUT) ? 1 : 0);
                    edges.add(new Edge<>(label, new Served<>(edge.target(), requests, answers)));
                }
            }
            return edges;
        });
    }

    /** Users are urgent: time passes only if the process refuses what any of them offers. */
    public static boolean usersAllow(Label label, long n, long requests, long answers) {
        boolean offerIn = requests < n;
        boolean offerOut = answers < requests;
        return switch (label.kind()) {
            case TAU -> true;
            case VISIBLE -> label.equals(Label.IN) && offerIn || label.equals(Label.OUT) && offerOut && answers < n - 1;
            default ->
                !(offerIn && label.urgent().contains("in")
                        || offerOut && label.urgent().contains("out"));
        };
    }

    private static <S> Graph<Served<S>> withUsers(Graph<S> process, int n) {
        Graph<Served<S>> paths = criticalPaths(process, n);
        return Graph.explore(
                paths.initial(),
                at -> paths.edges(at).stream()
                        .map(edge -> edge.label().isTimeStep() ? new Edge<>(Label.FULL_TIME_STEP, edge.target()) : edge)
                        .toList());
    }

    private static int[][] targets(Graph<Integer> graph, Predicate<Label> labels) {
        return graph.states().stream()
                .map(state -> graph.after(List.of(state), labels).stream()
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
    }

    private static BitSet step(BitSet states, int[][] targets) {
        BitSet reached = new BitSet();
        for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
            for (int target : targets[state]) {
                reached.set(target);
            }
        }
        return reached;
    }
}
