package org.fase.analysis.term;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fase.analysis.result.SourceRange;

/** Questions about how a term is built. */
public final class TermShape {
    private TermShape() {}

    /** Whether no parallel operator is active, so that each active prefix is a move and any move drops all marks. */
    public static boolean isSequential(Term state) {
        if (state instanceof Parallel) {
            return false;
        }
        return state instanceof Prefix
                || below(state, term -> term instanceof Parallel ? List.of() : term.activeOperands()).stream()
                        .noneMatch(Parallel.class::isInstance);
    }

    /** Whether a prefix is urgent in the term or in a definition that it leads to. */
    public static boolean reachesUrgentPrefix(Term term) {
        return below(term, Term::operands).stream()
                .anyMatch(part -> part instanceof Prefix prefix && prefix.urgent
                        || part instanceof Call call && call.definition.reachesUrgentPrefix());
    }

    /** Whether there is a parallel operator in the term or in a definition that it leads to. */
    public static boolean reachesParallel(Term term) {
        return below(term, part -> part instanceof Parallel ? List.of() : part.operands()).stream()
                .anyMatch(part ->
                        part instanceof Parallel || part instanceof Call call && call.definition.reachesParallel());
    }

    /** Where the active prefixes are written. */
    public static List<SourceRange> sources(Term state) {
        return below(state, Term::activeOperands).stream()
                .filter(Prefix.class::isInstance)
                .map(term -> ((Prefix) term).origin.range())
                .distinct()
                .toList();
    }

    private static List<Term> below(Term root, Function<Term, List<Term>> operands) {
        List<Term> parts = new ArrayList<>();
        BottomUp.forEachOnce(root, operands, parts::add);
        return parts;
    }
}
