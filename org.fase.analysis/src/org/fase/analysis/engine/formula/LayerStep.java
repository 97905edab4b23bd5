package org.fase.analysis.engine.formula;

/** The two things that a formula is proved about. Both only add constants to a vector's entries, and take maxima. */
public interface LayerStep<V extends LayerVector<V>> {
    V next(V vector);

    /** rp(k) for the vector of k requests. */
    long performance(V vector);
}
