package org.fase.analysis.engine.explicit.traces;

import java.util.List;
import java.util.function.Predicate;
import org.fase.analysis.control.InputException;
import org.fase.analysis.graph.Delays;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.StrongComponents;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.graph.bisimulation.StrongBisimulation;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;

/**
 * The n-critical paths with rp(n) time steps, each up to its last time step. Paths with the same labels count as one,
 * and all taus look alike.
 *
 * <p>A cycle of taus would make them infinitely many, so a tau is left out if further taus can lead back to a state
 * bisimilar to the one it left. Bisimilar graphs therefore have the same worst paths.
 */
public final class WorstPaths extends TraceTree {
    private final CriticalLayers layers;
    private final TransitionFilter shown;

    private WorstPaths(Rts rts, TransitionFilter silent, int n, RunContext context) {
        super(rts, silent, context);
        this.layers = new CriticalLayers(rts, n, context);
        this.shown = (source, transition) -> !silent.keeps(source, transition);
    }

    /**
     * Passes them on in dictionary order, until the sink returns false. If rp(n) is 0, the one path is empty.
     *
     * @throws InputException if the graph is not that of a response process, n is below 1, or rp(n) is infinite
     */
    public static void stream(Rts rts, int n, Predicate<List<Label>> sink, RunContext context) {
        if (n < 1) {
            throw new InputException("the number of requests must be 1 or more, not " + n);
        }
        WorstPaths paths = new WorstPaths(rts, tausThatGoRound(rts, context), n, context);
        if (paths.layers.delay(n, Rts.INITIAL) == Delays.INFINITE) {
            throw new InputException("rp(" + n + ") is infinite, so no " + n + "-critical path is the worst;"
                    + " analyse the performance to see the catastrophic cycle");
        }
        paths.walk(n, sink);
    }

    /** The minimal graph only picks them: it may merge states with different numbers of pending requests. */
    private static TransitionFilter tausThatGoRound(Rts rts, RunContext context) {
        TransitionFilter onCycles =
                rts.taus().and(StrongComponents.of(rts, rts.taus(), context).inner());
        if (!rts.hasTransition(onCycles, context)) {
            // Minimizing makes no cycle of taus where there was none.
            return onCycles;
        }
        StrongBisimulation.Quotient minimal = StrongBisimulation.quotient(rts, context);
        StrongComponents rounds =
                StrongComponents.of(minimal.rts(), minimal.rts().taus(), context);
        int[] classes = minimal.classes();
        return rts.taus()
                .and((source, transition) ->
                        rounds.componentOf(classes[source]) == rounds.componentOf(classes[rts.target(transition)]));
    }

    @Override
    TransitionFilter steps(TraceNode node) {
        return shown.and(layers.worst(node.allowance()));
    }

    @Override
    int cost(Label label) {
        return label.equals(Label.IN) ? 1 : 0;
    }

    /** The states of a node were all reached by worst steps with the same labels, so they have one delay. */
    @Override
    boolean isLeaf(TraceNode node) {
        return layers.delay(node.allowance(), node.states()[0]) == 0;
    }
}
