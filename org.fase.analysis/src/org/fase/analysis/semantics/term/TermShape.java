package org.fase.analysis.semantics.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.WrittenBound;

/** Questions about how a term is built. */
public final class TermShape {
    private TermShape() {}

    /**
     * Whether no parallel operator is active and no active prefix has a finite bound above 1. Such a state has at most
     * two forms, before and after a time step, and any ordinary move discards all its marks.
     */
    public static boolean isSequentialWithUnitBounds(Term state) {
        if (state instanceof Prefix prefix) {
            return !runsDownInSteps(prefix);
        }
        return below(state, term -> term instanceof Parallel ? List.of() : term.activeOperands()).stream()
                .noneMatch(
                        part -> part instanceof Parallel || part instanceof Prefix prefix && runsDownInSteps(prefix));
    }

    private static boolean runsDownInSteps(Prefix prefix) {
        return prefix.bound > 1 && prefix.bound != Move.UNBOUNDED;
    }

    /** Whether no parallel operator is active, so that any ordinary move discards all its marks. */
    public static boolean isSequential(Term state) {
        return state instanceof Prefix
                || below(state, Term::activeOperands).stream().noneMatch(Parallel.class::isInstance);
    }

    /** After so many time steps, a further one leaves the state as it is. */
    public static long longestBound(Term state) {
        long longest = 0;
        for (Term part : state instanceof Prefix ? List.of(state) : below(state, Term::activeOperands)) {
            if (part instanceof Prefix prefix && prefix.bound != Move.UNBOUNDED) {
                longest = Math.max(longest, prefix.bound);
            } else if (part instanceof ReadPrefix read && !read.urgent) {
                longest = Math.max(longest, 1);
            }
        }
        return longest;
    }

    /**
     * The names of the actions that may be urgent as soon as they are offered, by these terms or by any that they lead
     * to. It may hold too many, as it is read off the text: it has every name that a relabelling there can give.
     */
    public static Set<String> eagerNames(List<Term> terms) {
        Set<String> urgent = new HashSet<>();
        Set<String> images = new HashSet<>();
        Set<Definition> called = new HashSet<>();
        for (Term term : terms) {
            for (Term part : below(term, Term::operands)) {
                if (part instanceof Prefix prefix && prefix.bound == 0) {
                    urgent.add(prefix.action.name());
                } else if (part instanceof ReadPrefix read && read.urgent) {
                    read.actions.forEach(action -> urgent.add(action.name()));
                } else if (part instanceof Relabelled relabelled) {
                    images.addAll(relabelled.function().imageNames());
                } else if (part instanceof Call call && called.add(call.definition)) {
                    urgent.addAll(call.definition.urgentNames());
                }
            }
        }
        if (!urgent.isEmpty()) {
            urgent.addAll(images);
            called.forEach(definition -> urgent.addAll(definition.imageNames()));
        }
        return urgent;
    }

    /** Whether there is a parallel operator in the term or in a definition that it leads to. */
    public static boolean reachesParallel(Term term) {
        return below(term, part -> part instanceof Parallel ? List.of() : part.operands()).stream()
                .anyMatch(part ->
                        part instanceof Parallel || part instanceof Call call && call.definition.reachesParallel());
    }

    /** Where the active prefixes and reads are written. */
    public static List<SourceRange> sources(Term state) {
        return activeOrigins(state).stream()
                .filter(Origin::isWritten)
                .map(Origin::range)
                .distinct()
                .toList();
    }

    /** For the moves of a state: how the model writes the prefix that the move waits for longest, if time has not lowered it. */
    public static Function<Move, Optional<WrittenBound>> writtenBounds(Term state) {
        Map<List<Object>, Supplier<WrittenBound>> written = new HashMap<>();
        for (Term part : below(state, Term::activeOperands)) {
            if (part instanceof Prefix prefix && prefix.written != null) {
                written.put(List.of(prefix.origin, prefix.action, prefix.bound), prefix.written);
            }
        }
        return move -> {
            Move slowest = move;
            while (slowest.origin() == null) {
                slowest = slowest.first().bound() == move.bound() ? slowest.first() : slowest.second();
            }
            if (slowest.read() && !slowest.urgent()) {
                return Optional.of(WrittenBound.implicit(slowest.origin().range(), "{" + slowest.written() + "} |>"));
            }
            return Optional.ofNullable(written.get(List.of(slowest.origin(), slowest.written(), slowest.bound())))
                    .map(Supplier::get);
        };
    }

    /** The term under the relabellings at its top. */
    public static Term withoutRelabelling(Term state) {
        return state instanceof Relabelled relabelled ? relabelled.operand() : state;
    }

    /**
     * What the model calls a state: the call that it was unfolded from, with or without its relabellings, or else the
     * definition in which its first prefix is written. All that do nothing are the one term {@code nil}.
     */
    public static Optional<CallText> nameOf(Term state) {
        Optional<Part> part = partOf(state);
        if (part.isPresent()) {
            return Optional.of(new CallText(part.get().name(), List.of()));
        }
        Call call = state.name != null ? state.name : withoutRelabelling(state).name;
        if (call != null) {
            return Optional.of(call.text());
        }
        if (withoutRelabelling(state) instanceof Nil) {
            return Optional.of(new CallText("nil", List.of()));
        }
        return activeOrigins(state).stream()
                .flatMap(origin -> origin.definition().stream())
                .findFirst()
                .map(definition -> new CallText(definition, List.of()));
    }

    /** What a state of a component stands for, if it comes from an algorithm. */
    public static Optional<Part> partOf(Term state) {
        Term term = withoutRelabelling(state);
        Optional<Part> last =
                originOf(term instanceof Choice choice ? choice.right : term).flatMap(Origin::part);
        if (last.isEmpty()) {
            return last;
        }
        while (term instanceof Choice choice) {
            term = choice.left;
        }
        return originOf(term).flatMap(Origin::part).filter(last.get()::equals);
    }

    /** For a process of an algorithm that has no move and has not ended, the statement that it cannot pass. */
    public static Optional<String> blockedAt(Term state) {
        return withoutRelabelling(state) instanceof Nil nil
                ? originOf(nil).filter(Origin::isWritten).flatMap(Origin::wording)
                : Optional.empty();
    }

    private static Optional<Origin> originOf(Term term) {
        if (term instanceof Prefix prefix) {
            return Optional.of(prefix.origin);
        }
        if (term instanceof ReadPrefix read) {
            return Optional.of(read.origin);
        }
        if (term instanceof Nil nil) {
            return Optional.ofNullable(nil.origin);
        }
        return term instanceof UnfoldingError error ? Optional.ofNullable(error.origin) : Optional.empty();
    }

    static List<Origin> activeOrigins(Term state) {
        List<Origin> origins = new ArrayList<>();
        for (Term part : below(state, Term::activeOperands)) {
            originOf(part).ifPresent(origins::add);
        }
        return origins;
    }

    static List<Term> below(Term root, Function<Term, List<Term>> operands) {
        List<Term> parts = new ArrayList<>();
        BottomUp.forEachOnce(root, operands, parts::add);
        return parts;
    }
}
