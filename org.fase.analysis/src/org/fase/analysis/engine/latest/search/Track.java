package org.fase.analysis.engine.latest.search;

import org.fase.analysis.engine.latest.step.Firings;
import org.fase.analysis.engine.latest.step.RunCursor;
import org.fase.analysis.engine.latest.step.StubbornSets;
import org.fase.analysis.runtime.LongList;

/**
 * How a search came to a configuration. Its choices depend on the configuration alone, so it suffices to say which transition
 * it took wherever it had stored one, and how many steps it went on from there.
 *
 * @param start the number that its first configuration was given
 * @param legs two entries for each: the position of the first transition among those listed, and the number of transitions
 */
public record Track(int start, int[] legs) {
    /**
     * The run from the cursor's configuration, which must be the track's start, up to its last action. The cursor is left
     * there.
     */
    public Firings follow(RunCursor cursor, StubbornSets stubborn) {
        Firings firings = new Firings();
        LongList transitions = new LongList();
        for (int leg = 0; leg < legs.length; leg += 2) {
            for (int step = 0; step < legs[leg + 1]; step++) {
                leap(cursor, firings);
                stubborn.listTimed(transitions);
                long transition = transitions.get(step == 0 ? legs[leg] : 0);
                cursor.fire(transition);
                firings.fire(transition);
            }
        }
        return firings;
    }

    /** Adds the wait up to the next deadline. False if there is none. */
    static boolean leap(RunCursor cursor, Firings firings) {
        long before = cursor.now();
        boolean hasDeadline = cursor.leap();
        firings.pass(cursor.now() - before);
        return hasDeadline;
    }
}
