package org.fase.analysis.semantics.term;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.result.Problem;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.runtime.RunContext;

/**
 * Replaces the names and recursions that are not under a prefix by their bodies, and finds unguarded recursion. This is
 * how Rec_a and Rec_r are applied: once for each term, and before any other rule.
 */
final class Unfolding {
    private static final int SHOWN_STEPS = 4;

    private final Terms terms;
    private final RunContext context;
    /** The names and recursions being unfolded, outermost first. */
    private final Set<Term> path = new LinkedHashSet<>();

    Unfolding(Terms terms, RunContext context) {
        this.terms = terms;
        this.context = context;
    }

    Term unfold(Term root) {
        try {
            BottomUp.walk(root, term -> term.unfolded != null, this::enter, this::leave);
        } catch (InputException error) {
            root.unfolded = new UnfoldingError(root, error, null);
            root.unfolded.unfolded = root.unfolded;
        } finally {
            // Clearing costs the largest size the set ever had, and it is nearly always empty already.
            if (!path.isEmpty()) {
                path.clear();
            }
        }
        return root.unfolded;
    }

    private List<Term> enter(Term term) {
        if (term instanceof Call call) {
            push(call);
            return List.of(call.definition.instantiate(call.arguments));
        }
        if (term instanceof Recursion recursion) {
            push(recursion);
            return List.of(recursion.unroll(terms));
        }
        return term.activeOperands();
    }

    private void leave(Term term, List<Term> needed) {
        if (term instanceof Call || term instanceof Recursion) {
            path.remove(term);
            term.unfolded = needed.get(0).unfolded;
        } else {
            term.unfolded = needed.isEmpty() ? term : term.with(BottomUp.map(needed, each -> each.unfolded), terms);
        }
        Term result = term.unfolded;
        result.unfolded = result;
        if (term instanceof Call call && result.name == null && !(result instanceof Nil)) {
            result.name = call;
        }
    }

    private void push(Term term) {
        if (!path.add(term)) {
            List<Term> cycle = path.stream().dropWhile(each -> each != term).toList();
            throw new InputException(
                    "unguarded recursion: " + chain(cycle) + " -> " + nameOf(term) + " passes no prefix",
                    rangeOf(term));
        }
        if (path.size() > context.limit(Limit.UNFOLDING)) {
            String message = "unguarded recursion: " + chain(List.copyOf(path)) + " "
                    + context.reached(Limit.UNFOLDING).getMessage() + ". If it does end, raise the limit "
                    + Limit.UNFOLDING.option();
            throw new InputException(List.of(new Problem(
                    Problem.Severity.ERROR,
                    message,
                    Optional.of(rangeOf(term)),
                    Optional.of(Limit.UNFOLDING.option()))));
        }
    }

    private static String chain(List<Term> steps) {
        String start = steps.stream().limit(SHOWN_STEPS).map(Unfolding::nameOf).collect(Collectors.joining(" -> "));
        return steps.size() <= SHOWN_STEPS ? start : start + " -> ... -> " + nameOf(steps.get(steps.size() - 1));
    }

    private static String nameOf(Term term) {
        return term instanceof Recursion recursion ? recursion.variable : term.toString();
    }

    private static SourceRange rangeOf(Term term) {
        return term instanceof Recursion recursion ? recursion.origin.range() : ((Call) term).definition.range();
    }
}
