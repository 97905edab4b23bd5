package org.fase.analysis.semantics.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** <code>P ||{A} Q</code>: both take part in the actions of A, and either performs the others alone. */
public final class Parallel extends Term {
    final Term left;
    final Term right;
    final Origin origin;
    private final ActionSet synchronised;

    Parallel(Term left, ActionSet synchronised, Term right, Origin origin) {
        super(mix(mix(left.number, synchronised.hashCode()), right.number), freeVariablesOf(left, right));
        this.left = left;
        this.synchronised = synchronised;
        this.right = right;
        this.origin = origin;
    }

    public ActionSet synchronised() {
        return synchronised;
    }

    @Override
    public List<Term> operands() {
        return List.of(left, right);
    }

    @Override
    Term with(List<Term> operands, Terms terms) {
        return with(operands.get(0), operands.get(1), terms);
    }

    private Term with(Term newLeft, Term newRight, Terms terms) {
        return terms.parallel(newLeft, synchronised, newRight, origin);
    }

    /** Par_a1, its mirror image, and Par_a2. An operand that reads stays as it is, since that is the read's target. */
    @Override
    List<Move> deriveMoves(Terms terms) {
        Map<Action, List<Move>> partners = new HashMap<>();
        List<Move> rightAlone = new ArrayList<>();
        for (Move move : right.moves) {
            if (synchronised.contains(move.action())) {
                partners.computeIfAbsent(move.action(), action -> new ArrayList<>())
                        .add(move);
            } else {
                rightAlone.add(move);
            }
        }
        MoveList derived = new MoveList(terms);
        for (Move move : left.moves) {
            if (!synchronised.contains(move.action())) {
                derived.add(move.as(move.action(), with(move.target(), right, terms)));
            }
            for (Move partner : partners.getOrDefault(move.action(), List.of())) {
                Term target = with(move.target(), partner.target(), terms);
                derived.add(move.joinedWith(partner, target));
            }
        }
        for (Move move : rightAlone) {
            derived.add(move.as(move.action(), with(left, move.target(), terms)));
        }
        return derived.toList();
    }

    /** Par_r. */
    @Override
    Term afterTimeSteps(long units, List<Term> operands, Terms terms) {
        return with(operands, terms);
    }

    @Override
    <R> R accept(OperatorVisitor<R> visitor) {
        return visitor.parallel(this);
    }

    @Override
    boolean hasPartsOf(Term other) {
        Parallel parallel = (Parallel) other;
        return left == parallel.left && right == parallel.right && synchronised.equals(parallel.synchronised);
    }
}
