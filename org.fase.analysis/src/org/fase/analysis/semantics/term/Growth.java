package org.fase.analysis.semantics.term;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fase.analysis.result.SourceRange;

/**
 * The part of a model that seems to make its state space endless, or too large.
 *
 * @param hint a few words for a progress line
 * @param position the parallel operator that a definition recurs through, a long time bound, or a definition's name
 * @param explanation a sentence that says why it is suspected
 */
public record Growth(String hint, SourceRange position, String explanation) {
    /** One operator can stand in a state a few times without any recursion. */
    private static final int SUSPICIOUS_COPIES = 3;

    private static final int SUSPICIOUS_INSTANCES = 16;
    private static final int SUSPICIOUS_BOUND = 1_000;
    /** The heap may be nearly full, so only the top of a huge state is looked at. */
    private static final int SAMPLE_SIZE = 50_000;

    /** Judges by a late state of an unfinished component. */
    public static Optional<Growth> find(Terms terms, Term lateState) {
        return throughParallel(lateState).or(() -> throughTimeBound(terms)).or(() -> throughArguments(terms));
    }

    private static Optional<Growth> throughParallel(Term state) {
        Map<Origin, Integer> copies = new IdentityHashMap<>();
        Origin culprit = null;
        int most = SUSPICIOUS_COPIES - 1;
        Set<Term> seen = new HashSet<>();
        Deque<Term> open = new ArrayDeque<>(List.of(state));
        while (!open.isEmpty() && seen.size() < SAMPLE_SIZE) {
            Term term = open.remove();
            if (!seen.add(term)) {
                continue;
            }
            open.addAll(term.activeOperands());
            if (term instanceof Parallel parallel && copies.merge(parallel.origin, 1, Integer::sum) > most) {
                culprit = parallel.origin;
                most++;
            }
        }
        return Optional.ofNullable(culprit).map(origin -> {
            String definition = origin.definition().orElse("The process");
            return new Growth(
                    definition + " keeps growing",
                    origin.range(),
                    definition + " keeps growing: it recurs through the parallel operator at " + origin.range()
                            + ", so it may have infinitely many states");
        });
    }

    /** Each unit of a bound is a term of its own. It is blamed only if such terms are the majority. */
    private static Optional<Growth> throughTimeBound(Terms terms) {
        Prefix longest = null;
        int count = 0;
        for (Term term : terms.all()) {
            if (term instanceof Prefix prefix && prefix.bound >= SUSPICIOUS_BOUND) {
                count++;
                longest = longest == null || prefix.bound > longest.bound ? prefix : longest;
            }
        }
        if (longest == null || count <= terms.all().size() / 2) {
            return Optional.empty();
        }
        return Optional.of(new Growth(
                "a long time bound runs down",
                longest.origin.range(),
                String.format(
                        Locale.ROOT,
                        "%s (%s) has a time bound of %,d, and each unit of it is a state. Choose a coarser unit of time",
                        longest.action,
                        longest.origin.range(),
                        longest.bound)));
    }

    private static Optional<Growth> throughArguments(Terms terms) {
        Map<Definition, Integer> instances = new HashMap<>();
        for (Term term : terms.all()) {
            if (term instanceof Call call) {
                instances.merge(call.definition, 1, Integer::sum);
            }
        }
        return instances.entrySet().stream()
                .filter(entry -> entry.getValue() >= SUSPICIOUS_INSTANCES)
                .max(Map.Entry.<Definition, Integer>comparingByValue()
                        .thenComparing(entry -> entry.getKey().name()))
                .map(entry -> throughArguments(entry.getKey(), entry.getValue()));
    }

    private static Growth throughArguments(Definition definition, int instances) {
        return new Growth(
                definition.name() + " keeps growing",
                definition.range(),
                String.format(
                        Locale.ROOT,
                        "%s (%s) keeps growing: it was called with %,d different arguments, so it may have infinitely"
                                + " many states",
                        definition.name(),
                        definition.range(),
                        instances));
    }
}
