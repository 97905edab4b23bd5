package org.fase.analysis.engine;

import java.util.function.Supplier;

/** What an engine finds out about {@code P || O} before omega. */
public record TestAnswer(SlowestRun slowest, FrozenTime frozen) {
    /** @param search is asked only if the time is finite */
    public static TestAnswer of(SlowestRun slowest, Supplier<FrozenTime> search) {
        return new TestAnswer(slowest, slowest.frozen(search));
    }
}
