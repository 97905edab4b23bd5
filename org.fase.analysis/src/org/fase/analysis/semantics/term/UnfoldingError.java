package org.fase.analysis.semantics.term;

import java.util.List;
import java.util.Set;
import org.fase.analysis.control.FaseException;

/**
 * Stands for a term that could not be unfolded. The error is raised only when a state with this term is reached: the
 * move that leads here may be one that a synchronisation never allows.
 */
final class UnfoldingError extends Atom {
    final Term written;

    /** Null unless this is a state of a part of an algorithm. */
    final Origin origin;

    private final FaseException error;

    UnfoldingError(Term written, FaseException error, Origin origin) {
        super(error.getMessage().hashCode(), Set.of());
        this.written = written;
        this.error = error;
        this.origin = origin;
    }

    @Override
    List<Move> deriveMoves(Terms terms) {
        throw error;
    }

    @Override
    <R> R accept(OperatorVisitor<R> visitor) {
        return visitor.error(this);
    }

    @Override
    boolean hasPartsOf(Term other) {
        return this == other;
    }
}
