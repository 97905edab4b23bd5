package org.fase.analysis.engine.latest.search;

import java.math.BigInteger;
import org.fase.analysis.result.GraphSize;

/** How much the searches of one question have looked at. */
public final class Tally {
    long configurations;
    long transitions;

    /** Counts so many steps in a row. */
    public void addRun(long steps) {
        configurations += steps;
        transitions += steps;
    }

    public GraphSize size() {
        return new GraphSize(BigInteger.valueOf(configurations), BigInteger.valueOf(transitions));
    }
}
