package org.fase.analysis.reference;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fase.analysis.reference.Graph.Edge;
import org.fase.analysis.reference.Performance.Served;
import org.fase.analysis.result.Label;

/** The worst n-critical paths by exhaustive search, as the paper's tool found them. */
public final class CriticalPaths {
    private record Path(List<Label> labels, long time, Served<Integer> end) {}

    private CriticalPaths() {}

    /** Their labels up to the last time step, without the taus on the minimal graph's cycles of taus. */
    public static Set<List<Label>> worst(Graph<?> process, int n) {
        Graph<Integer> minimal = Bisimilarity.minimal(process);
        Graph<Served<Integer>> critical = Performance.criticalPaths(minimal, n);
        long rp = Performance.response(process, n).value().longValueExact();
        Graph<Path> paths = Graph.explore(new Path(List.of(), 0, critical.initial()), path -> {
            List<Edge<Path>> edges = new ArrayList<>();
            for (Edge<Served<Integer>> edge : critical.edges(path.end())) {
                Label label = edge.label();
                boolean silent = label.equals(Label.TAU)
                        && minimal.reach(Set.of(edge.target().state()), Label.TAU::equals)
                                .contains(path.end().state());
                List<Label> labels = silent ? path.labels() : Traces.extended(path.labels(), label);
                edges.add(
                        new Edge<>(label, new Path(labels, path.time() + (label.isTimeStep() ? 1 : 0), edge.target())));
            }
            return path.time() == rp ? List.of() : edges;
        });
        Set<List<Label>> worst = new HashSet<>();
        paths.states().stream().filter(path -> path.time() == rp).forEach(path -> worst.add(path.labels()));
        return worst;
    }
}
