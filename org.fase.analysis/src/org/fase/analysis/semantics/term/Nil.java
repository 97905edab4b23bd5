package org.fase.analysis.semantics.term;

import java.util.List;
import java.util.Set;

/** Does nothing, and lets time pass. */
final class Nil extends Atom {
    Nil() {
        super(0, Set.of());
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
        return true;
    }
}
