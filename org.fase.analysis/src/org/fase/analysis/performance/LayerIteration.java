package org.fase.analysis.performance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.control.Limit;
import org.fase.analysis.runtime.LongList;
import org.fase.analysis.runtime.RunContext;

/**
 * Computes rp(1), rp(2), ... layer by layer, leaps over each stretch that a certificate covers, and stops at a
 * certificate that holds for ever or at the end of the budget. It keeps no vectors but those of the certificates.
 */
final class LayerIteration {
    /** However large the graph, the budget allows this many passes over all of it. */
    static final int FEWEST_PASSES = 500;

    private static final long MILLION = 1_000_000;
    /** A leap forgets the guesses so far, so it has to be long beside the layers that led to it. */
    private static final int SHORTEST_LEAP = 64;

    private final Layers layers;
    private final RunContext context;
    private final long budget;
    private final List<PeriodicSegment> stretches = new ArrayList<>();
    private final List<Certificate> certificates = new ArrayList<>();

    LayerIteration(LayerGraph graph, Layers layers, RunContext context) {
        this.layers = layers;
        this.context = context;
        this.budget = Math.max(
                context.limit(Limit.FORMULA) * MILLION, FEWEST_PASSES * ((long) graph.nodeCount + graph.edgeCount()));
    }

    /** @param needed the iteration goes at least this far, whatever the budget */
    void run(LayerVector initial, long needed) {
        LayerVector vector = layers.next(initial);
        LongList values = new LongList();
        PeriodGuess guess = new PeriodGuess();
        long n = 1;
        while (layers.visits() <= budget || n <= needed) {
            context.progress("Computing rp", n, "requests");
            guess.add(vector);
            int period = guess.period(layers.visits());
            Optional<Certificate> proof = period == PeriodGuess.NONE
                    ? Optional.empty()
                    : Certificate.prove(layers, vector, n, period, SHORTEST_LEAP + 2L * values.size());
            if (proof.isEmpty()) {
                values.add(layers.performance(vector));
                vector = layers.next(vector);
                n++;
                continue;
            }
            addListed(n, values);
            stretches.add(proof.get().stretch());
            certificates.add(proof.get());
            if (proof.get().isEndless()) {
                return;
            }
            vector = proof.get().last();
            n = proof.get().stretch().end();
            guess = new PeriodGuess();
        }
        addListed(n, values);
    }

    /** Without gaps from n = 1 on. */
    PeriodicSegments stretches() {
        return new PeriodicSegments(stretches);
    }

    List<Certificate> certificates() {
        return certificates;
    }

    private void addListed(long end, LongList values) {
        if (values.size() > 0) {
            stretches.add(PeriodicSegment.listed(end - values.size(), values.toArray()));
            values.clear();
        }
    }
}
