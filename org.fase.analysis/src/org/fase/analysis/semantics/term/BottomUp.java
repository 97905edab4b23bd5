package org.fase.analysis.semantics.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Walks terms with an explicit stack, as they can be many thousands of operators deep. */
final class BottomUp {
    private static final class Visit {
        private final Term term;
        private final List<Term> needed;
        private int next;

        Visit(Term term, List<Term> needed) {
            this.term = term;
            this.needed = needed;
        }
    }

    private BottomUp() {}

    /**
     * Finishes the root, and before each term the ones it needs, from left to right.
     *
     * @param finish gets a term and what it needed, and must make {@code done} true for it
     */
    static void walk(
            Term root, Predicate<Term> done, Function<Term, List<Term>> needs, BiConsumer<Term, List<Term>> finish) {
        if (done.test(root)) {
            return;
        }
        List<Term> first = needs.apply(root);
        if (first.isEmpty()) {
            // Most walks start at a prefix, and so end there.
            finish.accept(root, first);
            return;
        }
        Deque<Visit> visits = new ArrayDeque<>();
        visits.push(new Visit(root, first));
        while (!visits.isEmpty()) {
            Visit visit = visits.peek();
            if (visit.next == visit.needed.size()) {
                visits.pop();
                finish.accept(visit.term, visit.needed);
            } else {
                Term needed = visit.needed.get(visit.next++);
                if (!done.test(needed)) {
                    visits.push(new Visit(needed, needs.apply(needed)));
                }
            }
        }
    }

    /** Visits each distinct term below the root, and the root, once. */
    static void forEachOnce(Term root, Function<Term, List<Term>> below, Consumer<Term> action) {
        Set<Term> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
        walk(root, seen::contains, below, (term, operands) -> {
            seen.add(term);
            action.accept(term);
        });
    }

    static List<Term> map(List<Term> terms, UnaryOperator<Term> function) {
        List<Term> mapped = new ArrayList<>(terms.size());
        for (Term term : terms) {
            mapped.add(function.apply(term));
        }
        return mapped;
    }
}
