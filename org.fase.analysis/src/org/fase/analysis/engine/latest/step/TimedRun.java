package org.fase.analysis.engine.latest.step;

import org.fase.analysis.result.Count;
import org.fase.analysis.result.Witness;

/**
 * A run from the initial state: the prefix, the cycle so many times, the suffix. The cycle returns to the same local states,
 * and can be repeated with the same waits, but the marks may take some rounds to settle.
 */
public record TimedRun(Firings prefix, Firings cycle, Count repetitions, Firings suffix) {
    public static TimedRun finite(Firings firings) {
        return new TimedRun(firings, new Firings(), Count.ZERO, new Firings());
    }

    public static TimedRun lasso(Firings prefix, Firings cycle) {
        return new TimedRun(prefix, cycle, Count.INFINITE, new Firings());
    }

    /** The same, after a run that leads to where it starts. */
    public TimedRun after(Firings lead) {
        return new TimedRun(new Firings().then(lead).then(prefix), cycle, repetitions, suffix);
    }

    /** The run as one of the paper's RTS. */
    public Witness witness(Events events) {
        return new TimedReplay(events).witness(this);
    }
}
