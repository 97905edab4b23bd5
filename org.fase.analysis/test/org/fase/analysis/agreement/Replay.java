package org.fase.analysis.agreement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fase.analysis.reference.Graph;
import org.fase.analysis.reference.Graph.Edge;
import org.fase.analysis.reference.Performance;
import org.fase.analysis.reference.Specification;
import org.fase.analysis.reference.Term;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;

/** Checks what witnesses claim. */
final class Replay {
    private Replay() {}

    /** Each is a run by the paper's rules through the very states it prints, and its cycle ends where it began. */
    static void assertRuns(Specification model, Graph<Term> graph, Collection<Witness> witnesses) {
        Map<String, Term> states = model.parse(witnesses.stream()
                .flatMap(witness -> Stream.concat(
                        Stream.of(witness.initialTerm()),
                        witness.steps().stream().map(Step::term)))
                .distinct()
                .toList());
        for (Witness witness : witnesses) {
            assertEquals(graph.initial(), states.get(witness.initialTerm()), witness.initialTerm());
            Term entry = follow(graph, graph.initial(), witness.prefix(), states);
            assertEquals(entry, follow(graph, entry, witness.cycle(), states), "the cycle does not close");
            follow(graph, entry, witness.suffix(), states);
            assertEquals(witness.cycle().isEmpty(), witness.repetitions().equals(Count.ZERO));
        }
    }

    /** The users U_n take part in every step. What holds in a cycle's first and last round holds in between. */
    static void assertCritical(Witness witness, long n) {
        long rounds = witness.repetitions().isInfinite()
                ? 2
                : witness.repetitions().value().longValueExact();
        assertAllowed(witness, n, 0, witness.prefix(), List.of());
        assertAllowed(witness, n, 0, witness.cycle(), witness.prefix());
        assertAllowed(witness, n, Math.max(0, rounds - 1), witness.cycle(), witness.prefix());
        assertAllowed(witness, n, rounds, witness.suffix(), witness.prefix());
    }

    static Count timeSteps(Witness witness) {
        long inCycle = count(witness.cycle(), Label::isTimeStep);
        if (witness.repetitions().isInfinite()) {
            assertFalse(inCycle == 0, "an endless cycle without time");
            return Count.INFINITE;
        }
        return Count.of(count(witness.prefix(), Label::isTimeStep)
                + witness.repetitions().value().longValueExact() * inCycle
                + count(witness.suffix(), Label::isTimeStep));
    }

    static String lastTerm(Witness witness) {
        return witness.steps().stream().map(Step::term).reduce(witness.initialTerm(), (before, after) -> after);
    }

    static long count(List<Step> steps, Predicate<Label> counted) {
        return labels(steps).stream().filter(counted).count();
    }

    static List<Label> labels(List<Step> steps) {
        return steps.stream().map(step -> step.label().observable()).toList();
    }

    private static void assertAllowed(Witness witness, long n, long rounds, List<Step> steps, List<Step> before) {
        long requests = count(before, Label.IN::equals) + rounds * count(witness.cycle(), Label.IN::equals);
        long answers = count(before, Label.OUT::equals) + rounds * count(witness.cycle(), Label.OUT::equals);
        for (Label label : labels(steps)) {
            assertTrue(Performance.usersAllow(label, n, requests, answers), () -> label + " is not " + n + "-critical");
            requests += label.equals(Label.IN) ? 1 : 0;
            answers += label.equals(Label.OUT) ? 1 : 0;
        }
    }

    private static Term follow(Graph<Term> graph, Term start, List<Step> steps, Map<String, Term> states) {
        Term state = start;
        for (Step step : steps) {
            var edges = graph.edges(state);
            state = states.get(step.term());
            assertTrue(
                    edges.contains(new Edge<>(step.label().observable(), state)),
                    () -> "no step " + step.label() + " to " + step.term() + " among " + edges);
        }
        return state;
    }
}
