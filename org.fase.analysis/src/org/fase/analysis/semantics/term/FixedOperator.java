package org.fase.analysis.semantics.term;

import java.util.Optional;

/**
 * An operator at the top of a state that no step removes: a parallel one, or a relabelling of that. A relabelling of
 * anything else may yet compose with another.
 */
public sealed interface FixedOperator {
    /** A parallel operator. */
    record Synchronising(ActionSet actions) implements FixedOperator {}

    /** A relabelling or hiding. */
    record Renaming(Relabelling function) implements FixedOperator {}

    static Optional<FixedOperator> of(Term state) {
        if (state instanceof Parallel parallel) {
            return Optional.of(new Synchronising(parallel.synchronised()));
        }
        return state instanceof Relabelled relabelled && relabelled.operand() instanceof Parallel
                ? Optional.of(new Renaming(relabelled.function()))
                : Optional.empty();
    }
}
