package org.fase.analysis.semantics.term;

import java.util.ArrayList;
import java.util.List;

/** {@code P + Q}: the first ordinary move decides; time passes for both. */
final class Choice extends Term {
    final Term left;
    final Term right;

    Choice(Term left, Term right) {
        super(mix(left.number, right.number), freeVariablesOf(left, right));
        this.left = left;
        this.right = right;
    }

    @Override
    public List<Term> operands() {
        return List.of(left, right);
    }

    @Override
    Term with(List<Term> operands, Terms terms) {
        return terms.choice(operands.get(0), operands.get(1));
    }

    /** All the summands: deriving the moves of each inner choice too would be quadratic in a long sum. */
    @Override
    List<Term> premises() {
        List<Term> summands = new ArrayList<>();
        BottomUp.forEachOnce(this, term -> term instanceof Choice ? term.operands() : List.of(), term -> {
            if (!(term instanceof Choice)) {
                summands.add(term);
            }
        });
        return summands;
    }

    /** Sum_a. A read does not decide the choice. */
    @Override
    List<Move> deriveMoves(Terms terms) {
        MoveList derived = new MoveList(terms);
        for (Term summand : premises()) {
            summand.moves.forEach(move -> derived.add(move.resolving(this)));
        }
        return derived.toList();
    }

    /** Sum_r. */
    @Override
    Term afterTimeSteps(long units, List<Term> operands, Terms terms) {
        return with(operands, terms);
    }

    @Override
    <R> R accept(OperatorVisitor<R> visitor) {
        return visitor.choice(this);
    }

    @Override
    boolean hasPartsOf(Term other) {
        Choice choice = (Choice) other;
        return left == choice.left && right == choice.right;
    }
}
