package org.fase.analysis.semantics.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Tells the state of an algorithm by its processes, variables and channels, so that no user sees its term. */
final class Narration {
    private Narration() {}

    /** Present for an algorithm, and for one of its components. */
    static Optional<String> of(Term state) {
        if (!isNarrated(state)) {
            return Optional.empty();
        }
        List<Term> components = components(state);
        List<Part> parts = components.stream()
                .map(component -> TermShape.partOf(component).orElseThrow())
                .toList();
        StringJoiner text = new StringJoiner("; ");
        for (int index = 0; index < parts.size(); index++) {
            Part part = parts.get(index);
            boolean hasClock = index + 1 < parts.size() && parts.get(index + 1) instanceof Part.Clock;
            if (part instanceof Part.Variable) {
                text.add(part.name() + " = " + part.state());
            } else if (!(part instanceof Part.Clock)) {
                text.add(part.name() + ": " + part.state() + timeLeft(components.get(hasClock ? index + 1 : index)));
            }
        }
        return Optional.of(text.toString());
    }

    /** What tells the state from all others. A line can have several steps, and which comes next is not in the text. */
    static Optional<String> identity(Term state) {
        return of(state)
                .map(text -> components(state).stream()
                        .filter(component -> TermShape.partOf(component).orElseThrow() instanceof Part.Process)
                        .flatMap(component -> TermShape.activeOrigins(component).stream()
                                .map(origin -> origin.range().column()
                                        + origin.wording().orElseThrow())
                                .distinct())
                        .collect(Collectors.joining("; ", text, "")));
    }

    static boolean isNarrated(Term state) {
        if (state instanceof Parallel parallel) {
            return parallel.origin.part().isPresent();
        }
        return !(state instanceof Relabelled) && TermShape.partOf(state).isPresent();
    }

    private static List<Term> components(Term state) {
        List<Term> components = new ArrayList<>();
        Deque<Term> open = new ArrayDeque<>(List.of(state));
        while (!open.isEmpty()) {
            Term term = open.pop();
            if (term instanceof Parallel || term instanceof Relabelled) {
                for (int index = term.operands().size() - 1; index >= 0; index--) {
                    open.push(term.operands().get(index));
                }
            } else {
                components.add(term);
            }
        }
        return components;
    }

    /** How long the steps that take time may still wait. */
    private static String timeLeft(Term component) {
        List<String> bounds = TermShape.below(component, Term::activeOperands).stream()
                .filter(Prefix.class::isInstance)
                .map(Prefix.class::cast)
                .filter(prefix -> prefix.bound != Move.UNBOUNDED
                        && (prefix.origin.part().orElseThrow() instanceof Part.Process
                                || prefix.origin.wording().orElseThrow().equals(Part.Channel.DELIVERY)))
                .map(prefix -> prefix.bound == 0 ? "due" : "within " + prefix.bound)
                .distinct()
                .toList();
        return bounds.isEmpty() ? "" : " (" + String.join(", ", bounds) + ")";
    }
}
