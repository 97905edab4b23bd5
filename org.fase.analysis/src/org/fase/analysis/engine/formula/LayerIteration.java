package org.fase.analysis.engine.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.control.Limit;
import org.fase.analysis.runtime.LongList;
import org.fase.analysis.runtime.RunContext;

/**
 * Computes rp(1), rp(2), ... layer by layer, leaps over each segment that a certificate covers, and stops at a
 * certificate that holds for ever or at the end of the budget. It keeps no vectors but those of the certificates.
 */
final class LayerIteration<V extends LayerVector<V>> {
    private static final long MILLION = 1_000_000;
    /** A leap forgets the guesses so far, so it has to be long beside the layers that led to it. */
    private static final int SHORTEST_LEAP = 64;

    private final Layers<V> layers;
    private final RunContext context;
    private final long budget;
    private final List<PeriodicSegment> segments = new ArrayList<>();
    private final List<Certificate<V>> certificates = new ArrayList<>();

    LayerIteration(Layers<V> layers, RunContext context) {
        this.layers = layers;
        this.context = context;
        this.budget = context.limit(Limit.FORMULA) * MILLION;
    }

    /** @param needed the iteration goes at least this far, whatever the budget */
    void run(long needed) {
        V vector = layers.next(layers.initial());
        LongList values = new LongList();
        PeriodGuess guess = new PeriodGuess();
        long n = 1;
        while (layers.visits() <= Math.max(budget, layers.leastBudget()) || n <= needed) {
            context.progress("Computing rp", n, "requests");
            guess.add(vector);
            int period = guess.period(layers.visits());
            Optional<Certificate<V>> proof = period == PeriodGuess.NONE
                    ? Optional.empty()
                    : Certificate.prove(layers, vector, n, period, SHORTEST_LEAP + 2L * values.size());
            if (proof.isEmpty()) {
                values.add(layers.performance(vector));
                vector = layers.next(vector);
                n++;
                continue;
            }
            addListed(n, values);
            segments.add(proof.get().segment());
            certificates.add(proof.get());
            if (proof.get().isEndless()) {
                return;
            }
            vector = proof.get().last();
            n = proof.get().segment().end();
            guess = new PeriodGuess();
        }
        addListed(n, values);
    }

    /** Without gaps from n = 1 on. */
    PeriodicSegments segments() {
        return new PeriodicSegments(segments);
    }

    List<Certificate<V>> certificates() {
        return certificates;
    }

    private void addListed(long end, LongList values) {
        if (values.size() > 0) {
            segments.add(PeriodicSegment.listed(end - values.size(), values.toArray()));
            values.clear();
        }
    }
}
