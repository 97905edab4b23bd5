package org.fase.analysis.engine.formula;

import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;

/** The two things that a formula is proved about. Both only add constants to a vector's entries, and take maxima. */
public interface LayerStep<V extends LayerVector<V>> {
    V next(V vector);

    /** rp(k) for the vector of k requests. */
    long performance(V vector);

    static <V extends LayerVector<V>> LayerStep<V> of(UnaryOperator<V> step, ToLongFunction<V> rp) {
        return new LayerStep<>() {
            @Override
            public V next(V vector) {
                return step.apply(vector);
            }

            @Override
            public long performance(V vector) {
                return rp.applyAsLong(vector);
            }
        };
    }
}
