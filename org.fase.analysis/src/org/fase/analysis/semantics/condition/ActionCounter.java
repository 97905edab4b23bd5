package org.fase.analysis.semantics.condition;

import java.util.Locale;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.semantics.network.GrowthWatch;
import org.fase.analysis.semantics.term.ActionSet;
import org.fase.analysis.semantics.term.Growth;

/**
 * A counter with values for its parameters. It starts at 0.
 *
 * @param name with the arguments
 * @param position that of its declaration
 * @param onSuspicion is run whenever it gets unusually far, and may end the search with an exception
 */
public record ActionCounter(
        String name, ActionSet added, ActionSet subtracted, SourceRange position, Runnable onSuspicion) {
    /** A counter that stays below this is not blamed when a limit is reached. */
    private static final long SUSPICIOUS = 16;

    /** One that gets this far is named while the search goes on. */
    private static final long ALARMING = 4_096;

    public ActionCounter(String name, ActionSet added, ActionSet subtracted, SourceRange position) {
        this(name, added, subtracted, position, () -> {});
    }

    public ActionCounter whenSuspected(Runnable check) {
        return new ActionCounter(name, added, subtracted, position, check);
    }

    /** 1, 0 or -1. */
    public int change(Label label) {
        return (added.contains(label) ? 1 : 0) - (subtracted.contains(label) ? 1 : 0);
    }

    /** Tells the watch of a value that the counter has reached, if that may be why the states never end. */
    public void report(long value, GrowthWatch watch) {
        if (Math.abs(value) >= SUSPICIOUS) {
            String growing = "counter " + name + " keeps " + (value > 0 ? "growing" : "falling");
            String explanation = String.format(
                    Locale.ROOT,
                    "The %s: it has reached %,d, and each value is a state of its own. Unless something bounds it, no limit is enough",
                    growing,
                    value);
            watch.suspect(new Growth("the " + growing, position, explanation), Math.abs(value) >= ALARMING);
            onSuspicion.run();
        }
    }
}
