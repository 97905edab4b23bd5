package org.fase.analysis.performance;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Formula;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/** The function rp of one process, as far as the layers have shown it, with a worst path for each value. */
public final class ResponseFunction {
    private final Rts rts;
    private final LayerGraph graph;
    private final FinalDelays tails;
    private final RunContext context;
    private final Layers layers;
    private final LayerVector initial;
    private final PeriodicSegments stretches;
    private final List<Certificate> certificates;
    private final Optional<Formula> formula;

    /** @param needed values up to this n are computed even if no formula is found */
    ResponseFunction(Rts rts, LayerGraph graph, FinalDelays tails, long needed, RunContext context) {
        this.rts = rts;
        this.graph = graph;
        this.tails = tails;
        this.context = context;
        int[] nodeTails = Memory.ints(graph.nodeCount);
        for (int state = 0; state < rts.stateCount(); state++) {
            nodeTails[graph.nodeOf(state)] = tails.duration(state);
        }
        this.layers = new Layers(graph, nodeTails, context);
        this.initial = LayerVector.initial(graph.nodeOf(Rts.INITIAL));
        LayerIteration iteration = new LayerIteration(graph, layers, context);
        iteration.run(initial, needed);
        this.stretches = iteration.stretches();
        this.certificates = iteration.certificates();
        this.formula = stretches.end() == PeriodicSegment.ENDLESS
                ? Optional.of(FormulaBuilder.build(stretches, context))
                : Optional.empty();
    }

    public Optional<Formula> formula() {
        return formula;
    }

    public long knownUpTo() {
        return stretches.end() - 1;
    }

    public Optional<Count> valueAt(BigInteger n) {
        if (formula.isPresent()) {
            return Optional.of(formula.get().valueAt(n));
        }
        return n.compareTo(BigInteger.valueOf(knownUpTo())) <= 0
                ? Optional.of(PeriodicSegment.count(stretches.valueAt(n.longValue())))
                : Optional.empty();
    }

    /** Empty unless rp(n) is known and finite. */
    public Optional<Run> worstPath(BigInteger n) {
        return valueAt(n)
                .filter(value -> !value.isInfinite())
                .map(value -> lift(CriticalPathSearch.find(graph, layers, initial, certificates, n, context), n));
    }

    private Run lift(FoldedPath.Folded path, BigInteger n) {
        BreadthFirstSearch search = new BreadthFirstSearch(rts, context);
        int[] prefix = graph.lift(Rts.INITIAL, path.prefix(), search);
        int start = end(Rts.INITIAL, prefix);
        int[] round = graph.lift(start, path.cycle(), search);
        int[] closing = search.toState(end(start, round), graph.withinNode(), state -> state == start)
                .orElseThrow();
        int[] suffix = graph.lift(start, path.suffix(), search);
        BigInteger requests = requests(path.cycle())
                .multiply(path.repetitions())
                .add(requests(path.prefix()))
                .add(requests(path.suffix()));
        if (requests.equals(n)) {
            suffix = Run.concat(suffix, tails.longestPath(end(start, suffix), search));
        }
        return round.length == 0
                ? Run.finite(Run.concat(prefix, suffix))
                : new Run(prefix, Run.concat(round, closing), Count.of(path.repetitions()), suffix);
    }

    private BigInteger requests(int[] edges) {
        return BigInteger.valueOf(graph.count(edges, LayerGraph.REQUEST));
    }

    private int end(int start, int[] transitions) {
        return transitions.length == 0 ? start : rts.target(transitions[transitions.length - 1]);
    }
}
