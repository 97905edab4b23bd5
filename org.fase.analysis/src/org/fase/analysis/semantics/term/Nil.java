package org.fase.analysis.semantics.term;

import java.util.List;
import java.util.Set;

/** Does nothing, and lets time pass. */
final class Nil extends Atom {
    /** Null for the plain nil. A component of an algorithm that has no moves still tells what it stands for. */
    final Origin origin;

    Nil(Origin origin) {
        super(origin == null ? 0 : origin.part().hashCode(), Set.of());
        this.origin = origin;
    }

    @Override
    List<Move> deriveMoves(Terms terms) {
        return List.of();
    }

    @Override
    <R> R accept(OperatorVisitor<R> visitor) {
        return visitor.nil();
    }

    @Override
    boolean hasPartsOf(Term other) {
        Origin theirs = ((Nil) other).origin;
        return origin == null || theirs == null
                ? origin == theirs
                : origin.part().equals(theirs.part());
    }
}
