package org.fase.analysis.term;

import java.util.Set;

/** The X of an enclosing {@code rec X}. */
final class Variable extends Term {
    final String variable;

    Variable(String variable) {
        super(variable.hashCode(), Set.of(variable));
        this.variable = variable;
    }

    @Override
    boolean hasPartsOf(Term other) {
        return variable.equals(((Variable) other).variable);
    }
}
