package org.fase.analysis.engine.latest.search;

import org.fase.analysis.engine.latest.step.Events;
import org.fase.analysis.engine.latest.step.RunCursor;

/**
 * Where a search stores a state although it has no choice there. Storing costs as much as the state is wide, so a wide one is
 * stored seldom. The hash picks the same states on every run through them, and so runs that have met are soon seen to.
 */
final class Landmarks {
    /** A cycle may have no landmark, so a state is stored in any case after so many times their usual distance. */
    private static final int PATIENCE = 8;

    private final long mask;

    Landmarks(Events events) {
        this.mask = 2L * Integer.highestOneBit(events.network().size()) - 1;
    }

    /** @param steps since a state was last stored */
    boolean includes(RunCursor cursor, int steps) {
        return (cursor.hash() & mask) == 0 || steps > PATIENCE * mask;
    }
}
