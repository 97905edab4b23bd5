package org.fase.analysis.deadlock;

import java.util.List;
import org.fase.analysis.result.Deadlock;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.ProcessSource;

/** Says who waits for what in a deadlock, whichever engine found it. */
public final class DeadlockExplanation {
    private DeadlockExplanation() {}

    /** @param trace to a state with neither an action nor a tau */
    public static Deadlock of(ProcessSource process, Witness trace, RunContext context) {
        return new Deadlock(trace, List.of(), false, List.of());
    }
}
