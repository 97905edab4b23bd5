package org.fase.analysis.engine.latest.step;

import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.fase.analysis.result.Label;

/**
 * Which runs a question is about.
 *
 * @param allowed the actions that may happen
 * @param binding those that time cannot pass by once they are urgent, whether or not they are allowed
 * @param ordered those whose order matters to the question, so that none is tried without the others
 * @param pendingChange what an action adds to the number of responses that are still to come
 */
public record RunRules(
        Predicate<Label> allowed,
        Predicate<Label> binding,
        Predicate<Label> ordered,
        ToIntFunction<Label> pendingChange) {
    /** Every action may happen, and only full time steps count. */
    public static final RunRules ALL = new RunRules(label -> true, label -> true, label -> false, label -> 0);

    /** These actions neither happen nor hold up time. */
    public RunRules without(Predicate<Label> labels) {
        return new RunRules(allowed.and(labels.negate()), binding.and(labels.negate()), ordered, pendingChange);
    }

    /** These actions still hold up time, but what comes after them does not count. */
    public RunRules endingAt(Predicate<Label> labels) {
        return new RunRules(allowed.and(labels.negate()), binding, ordered, pendingChange);
    }

    public RunRules boundBy(Predicate<Label> labels) {
        return new RunRules(allowed, labels, ordered, pendingChange);
    }

    public RunRules ordering(Predicate<Label> labels) {
        return new RunRules(allowed, binding, labels, pendingChange);
    }

    public RunRules counting(ToIntFunction<Label> change) {
        return new RunRules(allowed, binding, ordered, change);
    }
}
