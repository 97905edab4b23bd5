package org.fase.analysis.term;

import java.util.List;

/** {@code a.P} or {@code _a.P}: performs the action; a time step makes it urgent. */
final class Prefix extends Term {
    final Action action;
    final boolean urgent;
    final Term next;
    final Origin origin;

    Prefix(Action action, boolean urgent, Term next, Origin origin) {
        super(mix(action.hashCode() + (urgent ? 1 : 0) * Integer.MIN_VALUE, next.number), next.freeVariables());
        this.action = action;
        this.urgent = urgent;
        this.next = next;
        this.origin = origin;
    }

    @Override
    public List<Term> operands() {
        return List.of(next);
    }

    @Override
    List<Term> activeOperands() {
        return List.of();
    }

    @Override
    Term with(List<Term> operands, Terms terms) {
        return terms.prefix(action, urgent, operands.get(0), origin);
    }

    @Override
    List<Move> deriveMoves(Terms terms) {
        terms.countAgainstLimit(1);
        return List.of(new Move(action, terms.unfold(next), urgent, origin, null, null));
    }

    @Override
    Term mark(List<Term> markedOperands, Terms terms) {
        return terms.prefix(action, true, next, origin);
    }

    @Override
    boolean hasPartsOf(Term other) {
        Prefix prefix = (Prefix) other;
        return next == prefix.next && urgent == prefix.urgent && action.equals(prefix.action);
    }
}
