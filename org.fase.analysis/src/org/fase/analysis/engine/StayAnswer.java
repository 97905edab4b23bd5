package org.fase.analysis.engine;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * What an engine finds out about the stays in a condition.
 *
 * @param longest as {@code Evidence.LongestStay} has it; empty if the condition is never true
 * @param frozen during a stay
 */
public record StayAnswer(Optional<SlowestRun> longest, FrozenTime frozen) {
    public static final StayAnswer NEVER_TRUE = new StayAnswer(Optional.empty(), FrozenTime.NONE);

    /** @param search is asked only if the stay is finite */
    public static StayAnswer of(SlowestRun longest, Supplier<FrozenTime> search) {
        return new StayAnswer(Optional.of(longest), longest.frozen(search));
    }
}
