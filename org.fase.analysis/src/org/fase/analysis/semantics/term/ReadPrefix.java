package org.fase.analysis.semantics.term;

import java.util.List;
import java.util.Set;

/**
 * <code>{A} |> P</code>: offers the actions of A without being changed by them, until P makes an ordinary move. P is
 * active beside the reads, so this operator does not guard a recursion.
 */
final class ReadPrefix extends Term {
    final Set<Action> actions;
    final boolean urgent;
    final Term body;
    final Origin origin;

    ReadPrefix(Set<Action> actions, boolean urgent, Term body, Origin origin) {
        super(mix(mix(actions.hashCode(), urgent ? 1 : 0), body.number), body.freeVariables());
        this.actions = actions;
        this.urgent = urgent;
        this.body = body;
        this.origin = origin;
    }

    @Override
    public List<Term> operands() {
        return List.of(body);
    }

    @Override
    Term with(List<Term> operands, Terms terms) {
        return terms.read(actions, urgent, operands.get(0), origin);
    }

    @Override
    List<Move> deriveMoves(Terms terms) {
        MoveList derived = new MoveList(terms);
        for (Action action : actions) {
            derived.add(new Move(action, this, urgent ? 0 : 1, true, action, origin, null, null));
        }
        body.moves.forEach(move -> derived.add(move.resolving(this)));
        return derived.toList();
    }

    @Override
    Term afterTimeSteps(long units, List<Term> operands, Terms terms) {
        return terms.read(actions, true, operands.get(0), origin);
    }

    @Override
    <R> R accept(OperatorVisitor<R> visitor) {
        return visitor.read(this);
    }

    @Override
    boolean hasPartsOf(Term other) {
        ReadPrefix read = (ReadPrefix) other;
        return body == read.body
                && urgent == read.urgent
                && actions.equals(read.actions)
                && KeptOrigin.mayShare(origin, read.origin);
    }
}
