package org.fase.analysis.explore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.fase.analysis.term.Parallel;
import org.fase.analysis.term.Relabelled;
import org.fase.analysis.term.Term;
import org.fase.analysis.term.Terms;

/**
 * The parallel operators and relabellings at the top of a state. No step removes them, so they are the same in all
 * states, and a state is told by what stands at the leaves.
 */
final class Skeleton {
    /** An operator, or a leaf. */
    static final class Node {
        final Term term;
        final Node parent;
        final boolean isRightOperand;
        /** This node, or the topmost of the equal parallel operators in a row above it. */
        final Node topOfRun;

        private Node(Term term, Node parent, boolean isRightOperand) {
            this.term = term;
            this.parent = parent;
            this.isRightOperand = isRightOperand;
            this.topOfRun = parent != null
                            && term instanceof Parallel inner
                            && parent.term instanceof Parallel outer
                            && inner.synchronised().equals(outer.synchronised())
                    ? parent.topOfRun
                    : this;
        }

        /** A relabelling of anything but a parallel operator may yet compose with another, so it is not fixed. */
        private boolean isLeaf() {
            Term inner = term instanceof Relabelled relabelled ? relabelled.operand() : term;
            return !(inner instanceof Parallel);
        }
    }

    private final Terms terms;
    private final List<Node> preorder = new ArrayList<>();
    private final List<Node> leaves = new ArrayList<>();

    Skeleton(Terms terms, Term state) {
        this.terms = terms;
        Deque<Node> open = new ArrayDeque<>(List.of(new Node(state, null, false)));
        while (!open.isEmpty()) {
            terms.spend(1);
            Node node = open.pop();
            preorder.add(node);
            if (node.isLeaf()) {
                leaves.add(node);
            } else {
                List<Term> operands = node.term.operands();
                for (int index = operands.size() - 1; index >= 0; index--) {
                    open.push(new Node(operands.get(index), node, index == 1));
                }
            }
        }
    }

    /** From left to right. */
    List<Node> leaves() {
        return leaves;
    }

    /** The state with these terms at the leaves, for display. */
    Term assemble(IntFunction<Term> leafTerms) {
        Deque<Term> built = new ArrayDeque<>();
        int leaf = leaves.size();
        for (int index = preorder.size() - 1; index >= 0; index--) {
            Node node = preorder.get(index);
            if (node.isLeaf()) {
                built.push(leafTerms.apply(--leaf));
            } else {
                List<Term> operands =
                        node.term instanceof Parallel ? List.of(built.pop(), built.pop()) : List.of(built.pop());
                built.push(terms.peek(node.term, operands));
            }
        }
        return built.pop();
    }
}
