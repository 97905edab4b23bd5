package org.fase.analysis.semantics.term;

import java.util.List;
import java.util.function.Supplier;
import org.fase.analysis.result.WrittenBound;

/** {@code a<k>.P}: performs the action, after at most k time steps. The paper's a.P has k = 1, and its _a.P k = 0. */
final class Prefix extends Term {
    final Action action;
    final long bound;
    final Term next;
    final Origin origin;

    /**
     * The first prefix of the model that is this term; null if there is none so far. The origin does not tell, as time may have
     * made this term first, from a prefix with a greater bound.
     */
    Supplier<WrittenBound> written;

    Prefix(Action action, long bound, Term next, Origin origin) {
        super(mix(mix(action.hashCode(), Long.hashCode(bound)), next.number), next.freeVariables());
        this.action = action;
        this.bound = bound;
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
        return terms.prefix(action, bound, operands.get(0), origin, written);
    }

    /** Pref_a1 and Pref_a2. The move's bound stands for the side condition of Pref_r2. */
    @Override
    List<Move> deriveMoves(Terms terms) {
        terms.countAgainstLimit(1);
        return List.of(new Move(action, terms.unfold(next), bound, false, action, origin, null, null));
    }

    /** Pref_r1 and Pref_r2. */
    @Override
    Term afterTimeSteps(long units, List<Term> operands, Terms terms) {
        return bound == Move.UNBOUNDED ? this : terms.prefix(action, Math.max(0, bound - units), next, origin);
    }

    @Override
    <R> R accept(OperatorVisitor<R> visitor) {
        return visitor.prefix(this);
    }

    @Override
    boolean hasPartsOf(Term other) {
        Prefix prefix = (Prefix) other;
        return next == prefix.next
                && bound == prefix.bound
                && action.equals(prefix.action)
                && KeptOrigin.mayShare(origin, prefix.origin);
    }
}
