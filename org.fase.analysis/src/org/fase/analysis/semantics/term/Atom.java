package org.fase.analysis.semantics.term;

import java.util.List;
import java.util.Set;

/** A term without operands. A time step leaves it as it is, which for nil is the rule Nil_r. */
abstract sealed class Atom extends Term permits Nil, Call, Variable, UnfoldingError {
    Atom(int hash, Set<String> freeVariables) {
        super(hash, freeVariables);
    }

    @Override
    public final List<Term> operands() {
        return List.of();
    }

    @Override
    final Term with(List<Term> operands, Terms terms) {
        return this;
    }

    @Override
    final Term afterTimeSteps(long units, List<Term> operands, Terms terms) {
        return this;
    }
}
