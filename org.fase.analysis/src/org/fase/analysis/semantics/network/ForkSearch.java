package org.fase.analysis.semantics.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.control.FaseException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.runtime.Numbering;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.term.FixedOperator;
import org.fase.analysis.semantics.term.Term;
import org.fase.analysis.semantics.term.TermShape;
import org.fase.analysis.semantics.term.Terms;

/**
 * Finds the parallel operators that wait under a leaf's prefixes and choices, so that their operands can be components
 * too. A leaf that seems to have endlessly many gets no forks, and holds each of its states as one term.
 */
final class ForkSearch {
    /** A sleeping component costs a little in every state; with more than so many nodes, whole terms are cheaper. */
    private static final int MOST_NODES = 1_000;

    private static final long MOST_TERMS = 500_000;

    private final Terms terms;
    private final boolean hasTimeSteps;
    private final long endOfTerms;
    private int nodes;

    ForkSearch(Terms terms, boolean hasTimeSteps, RunContext context) {
        this.hasTimeSteps = hasTimeSteps;
        this.terms = terms;
        this.endOfTerms = terms.used() + Math.min(MOST_TERMS, context.limit(Limit.TERMS) / 8);
    }

    void addForks(Node leaf) {
        if (!completes(leaf)) {
            leaf.forks.clear();
        }
    }

    private boolean completes(Node leaf) {
        Deque<Node> open = new ArrayDeque<>(List.of(leaf));
        try {
            while (!open.isEmpty() && isWithinBudget()) {
                Node node = open.remove();
                if (node.isLeaf()) {
                    findForks(node);
                }
                List<Node> children = node.children();
                open.addAll(children);
                nodes += children.size();
            }
        } catch (FaseException notYetReached) {
            // It is raised again if the whole system ever comes to that term.
            return false;
        }
        return isWithinBudget();
    }

    /** Runs the leaf alone, up to each term with a fixed operator on top. */
    private void findForks(Node leaf) {
        Numbering<Term> met = new Numbering<>();
        leaf.entries.stream().filter(TermShape::reachesParallel).forEach(met::add);
        Map<FixedOperator, List<Term>> entries = new LinkedHashMap<>();
        for (int next = 0; next < met.size() && isWithinBudget(); next++) {
            Term term = met.get(next);
            Optional<FixedOperator> operator = FixedOperator.of(term);
            if (operator.isPresent()) {
                entries.computeIfAbsent(operator.get(), key -> new ArrayList<>())
                        .add(term);
            } else {
                met.add(hasTimeSteps ? terms.afterTimeStep(term) : term);
                terms.moves(term).forEach(move -> met.add(move.target()));
            }
        }
        entries.forEach(
                (operator, found) -> leaf.forks.put(operator, new Node(found, leaf.parent, leaf.isRightOperand, true)));
    }

    private boolean isWithinBudget() {
        return nodes <= MOST_NODES && terms.used() <= endOfTerms;
    }
}
