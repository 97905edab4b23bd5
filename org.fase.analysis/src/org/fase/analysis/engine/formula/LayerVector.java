package org.fase.analysis.engine.formula;

import java.util.Optional;

/**
 * What is known of the paths with k requests and full time steps only. A vector has an entry for each place that the
 * k-th request can lead to: the most time steps on a path that gets there. Each engine stores them in its own way.
 */
public interface LayerVector<V extends LayerVector<V>> {
    long INFINITE = Long.MAX_VALUE;

    /** A hash of which entries a vector has, and a hash that is linear in their values. */
    record Fingerprint(long support, long sum) {}

    /** The most time steps on a path that ends before the k-th request. */
    long earlier();

    /** Leaves {@link #earlier} out. */
    Fingerprint fingerprint();

    /** How much each entry has grown in a later vector; empty unless that has the same entries and none fell. */
    Optional<V> growthTo(V later);

    V plus(long times, V growth);

    boolean hasEntriesOf(V other);

    long greatestFiniteEntry();
}
