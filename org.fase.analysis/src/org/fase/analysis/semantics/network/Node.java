package org.fase.analysis.semantics.network;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fase.analysis.semantics.term.Action;
import org.fase.analysis.semantics.term.FixedOperator;
import org.fase.analysis.semantics.term.Parallel;
import org.fase.analysis.semantics.term.Relabelled;
import org.fase.analysis.semantics.term.Term;

/**
 * A place in the network's tree of operators. It is a parallel operator or a relabelling if all the terms that can
 * stand there have that one on top. Otherwise it is a leaf, where a component stands.
 */
public final class Node {
    /** The terms that can stand here when the place comes into being. */
    final List<Term> entries;
    /** The operator above, or null. */
    final Node parent;

    final boolean isRightOperand;
    /** Whether the place only comes into being when a leaf forks. */
    final boolean startsAsleep;
    /** This node, or the topmost of the equal parallel operators in a row above it. */
    final Node topOfRun;
    /** For a leaf, the operators that can take its place. */
    final Map<FixedOperator, Node> forks = new LinkedHashMap<>();
    /** For a leaf, its number among the leaves. */
    int index;

    private final Optional<FixedOperator> operator;
    private List<Node> operands;

    Node(List<Term> entries, Node parent, boolean isRightOperand, boolean startsAsleep) {
        this.entries = entries;
        this.parent = parent;
        this.isRightOperand = isRightOperand;
        this.startsAsleep = startsAsleep;
        Optional<FixedOperator> first = FixedOperator.of(term());
        this.operator = entries.stream().map(FixedOperator::of).allMatch(first::equals) ? first : Optional.empty();
        this.topOfRun = parent != null && term() instanceof Parallel && operator.equals(parent.operator)
                ? parent.topOfRun
                : this;
    }

    /** For an operator, a term that has it on top. */
    public Term term() {
        return entries.get(0);
    }

    public boolean isLeaf() {
        return operator.isEmpty();
    }

    /** The operands of an operator, or the forks of a leaf. */
    public List<Node> children() {
        if (isLeaf()) {
            return List.copyOf(forks.values());
        }
        if (operands == null) {
            operands = IntStream.range(0, term().operands().size())
                    .mapToObj(this::operand)
                    .toList();
        }
        return operands;
    }

    /** For a leaf, the index of its component. */
    public int component() {
        return index;
    }

    /** What the relabellings above make of an action that is performed here. */
    public Action atTop(Action action) {
        Action image = action;
        for (Node above = parent; above != null; above = above.topOfRun.parent) {
            if (above.term() instanceof Relabelled relabelled) {
                image = relabelled.function().apply(image);
            }
        }
        return image;
    }

    /** The operator that takes this leaf's place once it holds that term. */
    Optional<Node> forkFor(Term held) {
        return forks.isEmpty() ? Optional.empty() : FixedOperator.of(held).map(forks::get);
    }

    private Node operand(int position) {
        LinkedHashSet<Term> terms = new LinkedHashSet<>();
        entries.forEach(entry -> terms.add(entry.operands().get(position)));
        return new Node(List.copyOf(terms), this, position == 1, startsAsleep);
    }
}
