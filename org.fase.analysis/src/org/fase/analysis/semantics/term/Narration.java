package org.fase.analysis.semantics.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the state of an algorithm by its processes, variables and channels, so that no user sees its term. */
final class Narration {
    private Narration() {}

    /** Present for an algorithm, and for one of its components. */
    static Optional<String> of(Term state) {
        if (!isNarrated(state)) {
            return Optional.empty();
        }
        List<Term> components = components(state);
        StringJoiner text = new StringJoiner("; ");
        for (int index = 0; index < components.size(); index++) {
            Term component = components.get(index);
            boolean hasClock = index + 1 < components.size()
                    && TermShape.partOf(components.get(index + 1)).orElseThrow() instanceof Part.Clock;
            text.add(text(component, hasClock ? components.get(++index) : component));
        }
        return Optional.of(text.toString());
    }

    /** What tells a state of one component from its others. A line can have several steps, and the text does not say which is next. */
    static Optional<String> identity(Term state) {
        if (!isComponent(state)) {
            return Optional.empty();
        }
        Stream<String> steps = TermShape.partOf(state).orElseThrow().isRunning()
                ? TermShape.activeOrigins(state).stream()
                        .distinct()
                        .map(origin ->
                                origin.range().column() + origin.wording().orElseThrow())
                : Stream.empty();
        return Optional.of(steps.collect(Collectors.joining("; ", text(state, state), "")));
    }

    /** @param timed the component whose time is that of this one */
    private static String text(Term component, Term timed) {
        Part part = TermShape.partOf(component).orElseThrow();
        return part instanceof Part.Variable
                ? part.name() + " = " + part.state()
                : part.name() + ": " + part.state() + timeLeft(timed);
    }

    static boolean isNarrated(Term state) {
        return state instanceof Parallel parallel ? parallel.origin.part().isPresent() : isComponent(state);
    }

    static boolean isComponent(Term state) {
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
