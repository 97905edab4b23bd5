package org.fase.analysis.semantics.algorithm;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fase.analysis.semantics.term.Action;

/**
 * A step that a process is ready for. It is a prefix, or a sum of prefixes where its outcome is open.
 *
 * @param run rests at the equation of the step
 * @param wording what the process is about to do, as {@code read victim[1]}
 * @param observed the variable or channel whose value decides the outcome
 * @param outcomes for a value of that cell, or else for the empty list
 */
record NextStep(
        LocalRun run,
        String wording,
        long bound,
        Optional<SharedCell> observed,
        Function<List<Long>, Stream<Outcome>> outcomes) {
    /** One summand: its action, and the state that follows. */
    record Outcome(Action action, Optional<Access> access, ProcessPoint target) {
        Outcome(Access access, ProcessPoint target) {
            this(access.action(), Optional.of(access), target);
        }

        Outcome(Action action, ProcessPoint target) {
            this(action, Optional.empty(), target);
        }
    }

    /** @param values those that each cell may have */
    Stream<Outcome> outcomesFor(Function<SharedCell, List<List<Long>>> values) {
        return observed.isEmpty()
                ? outcomes.apply(List.of())
                : values.apply(observed.get()).stream().flatMap(outcomes);
    }
}
