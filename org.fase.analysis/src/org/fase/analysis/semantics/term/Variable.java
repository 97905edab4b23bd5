package org.fase.analysis.semantics.term;

import java.util.List;
import java.util.Set;

/** The X of an enclosing {@code rec X}. */
final class Variable extends Atom {
    final String variable;

    Variable(String variable) {
        super(variable.hashCode(), Set.of(variable));
        this.variable = variable;
    }

    @Override
    List<Move> deriveMoves(Terms terms) {
        throw new IllegalStateException("a term with a free variable is no state");
    }

    @Override
    <R> R accept(OperatorVisitor<R> visitor) {
        return visitor.variable(this);
    }

    @Override
    boolean hasPartsOf(Term other) {
        return variable.equals(((Variable) other).variable);
    }
}
