package org.fase.analysis.reference;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A step that a process of an algorithm is ready for.
 *
 * @param bound the time after the process's last step at which this one is due, or {@link Term.Prefix#NO_BOUND}
 * @param partnerDue whether the variable or channel can wait no longer either
 * @param effect gives no outcome while the step is blocked
 */
record Offer(String action, long bound, Predicate<Memory> partnerDue, Function<Memory, List<Outcome>> effect) {
    record Outcome(Position position, Memory memory) {}

    Offer(String action, long bound, Function<Memory, List<Outcome>> effect) {
        this(action, bound, memory -> true, effect);
    }

    /** A step that touches nothing shared. */
    Offer(String action, long bound, Position next) {
        this(action, bound, memory -> List.of(new Outcome(next, memory)));
    }

    boolean isDue(long clock, Memory memory) {
        return bound != Term.Prefix.NO_BOUND && clock >= bound && partnerDue.test(memory);
    }
}
