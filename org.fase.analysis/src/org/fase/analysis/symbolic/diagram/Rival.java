package org.fase.analysis.symbolic.diagram;

import java.math.BigInteger;

/** The explicit engine, when both work on one question. Either method may wait while that engine has its turn. */
public interface Rival {
    /** @param states how many the explicit engine could have listed for the work done so far */
    void keepPace(long states);

    /**
     * Tells how many states the explicit engine will have to list.
     *
     * @param settled false for a lower bound, true for the last estimate
     */
    void expect(BigInteger states, boolean settled);
}
