package org.fase.analysis.semantics.term;

import java.util.List;

/** {@code P[f]}: behaves as P with its actions changed by f. P is never relabelled itself, as functions compose. */
public final class Relabelled extends Term {
    private final Term operand;
    private final Relabelling function;

    Relabelled(Term operand, Relabelling function) {
        super(mix(operand.number, function.hashCode()), operand.freeVariables());
        this.operand = operand;
        this.function = function;
    }

    public Term operand() {
        return operand;
    }

    public Relabelling function() {
        return function;
    }

    @Override
    public List<Term> operands() {
        return List.of(operand);
    }

    @Override
    Term with(List<Term> operands, Terms terms) {
        return terms.relabelled(operands.get(0), function);
    }

    /** Rel_a. */
    @Override
    List<Move> deriveMoves(Terms terms) {
        MoveList derived = new MoveList(terms);
        for (Move move : operand.moves) {
            derived.add(move.as(function.apply(move.action()), terms.relabelled(move.target(), function)));
        }
        return derived.toList();
    }

    /** Rel_r. */
    @Override
    Term afterTimeSteps(long units, List<Term> operands, Terms terms) {
        return with(operands, terms);
    }

    @Override
    <R> R accept(OperatorVisitor<R> visitor) {
        return visitor.relabelled(this);
    }

    @Override
    boolean hasPartsOf(Term other) {
        Relabelled relabelled = (Relabelled) other;
        return operand == relabelled.operand && function.equals(relabelled.function);
    }
}
