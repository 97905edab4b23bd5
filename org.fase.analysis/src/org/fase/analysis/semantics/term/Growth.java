package org.fase.analysis.semantics.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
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

    /**
     * Judges by the states of an unfinished component that the whole system has reached.
     *
     * @param reached their numbers, which ascend in the order they were met; at least one
     */
    public static Optional<Growth> in(BitSet reached, IntFunction<Term> states) {
        return throughParallel(reached, states)
                .or(() -> throughTimeBound(reached, states))
                .or(() -> throughArguments(reached, states));
    }

    /** A {@code par} has many copies of its operator too, but all of them from the start. */
    private static Optional<Growth> throughParallel(BitSet reached, IntFunction<Term> states) {
        Map<Origin, Integer> atFirst = new IdentityHashMap<>();
        for (int state = reached.nextSetBit(0); state >= 0; state = reached.nextSetBit(2 * state + 1)) {
            copiesIn(states.apply(state)).forEach(atFirst::putIfAbsent);
        }
        return copiesIn(states.apply(reached.length() - 1)).entrySet().stream()
                .filter(last -> last.getValue() >= SUSPICIOUS_COPIES
                        && last.getValue() > atFirst.getOrDefault(last.getKey(), last.getValue()))
                .max(Map.Entry.<Origin, Integer>comparingByValue()
                        .thenComparing(last -> last.getKey().range().offset()))
                .map(last -> throughParallel(last.getKey()));
    }

    private static Growth throughParallel(Origin operator) {
        String growing = operator.definition().orElse("The process") + " keeps growing";
        return new Growth(
                growing,
                operator.range(),
                growing + ": it recurs through the parallel operator at " + operator.range()
                        + ". Unless something ends that, no limit is enough");
    }

    private static Map<Origin, Integer> copiesIn(Term state) {
        Map<Origin, Integer> copies = new IdentityHashMap<>();
        forEachActive(state, new BitSet(), term -> {
            if (term instanceof Parallel parallel) {
                copies.merge(parallel.origin, 1, Integer::sum);
            }
        });
        return copies;
    }

    /** Each unit of a bound is a state of its own. It is blamed only if such states are the majority. */
    private static Optional<Growth> throughTimeBound(BitSet reached, IntFunction<Term> states) {
        List<Prefix> waits = new ArrayList<>();
        forEachActive(reached, states, term -> {
            if (term instanceof Prefix prefix && prefix.bound >= SUSPICIOUS_BOUND && prefix.bound != Move.UNBOUNDED) {
                waits.add(prefix);
            }
        });
        // A search without time steps meets many prefixes with one bound, and is none the larger for its length.
        long units = waits.stream().mapToLong(prefix -> prefix.bound).distinct().count();
        boolean runsDown = units >= SUSPICIOUS_INSTANCES && waits.size() > reached.cardinality() / 2;
        return waits.stream()
                .max(Comparator.comparingLong(prefix -> prefix.bound))
                .filter(longest -> runsDown)
                .map(longest -> new Growth(
                        "a long time bound runs down",
                        longest.origin.range(),
                        String.format(
                                Locale.ROOT,
                                "%s (%s) has a time bound of %,d, and each unit of it is a state. Choose a coarser unit of time",
                                longest.action,
                                longest.origin.range(),
                                longest.bound)));
    }

    private static Optional<Growth> throughArguments(BitSet reached, IntFunction<Term> states) {
        Map<Definition, Integer> instances = new HashMap<>();
        Map<Definition, Call> latest = new HashMap<>();
        forEachActive(reached, states, term -> {
            if (term.name != null) {
                instances.merge(term.name.definition, 1, Integer::sum);
                latest.put(term.name.definition, term.name);
            }
        });
        return instances.entrySet().stream()
                .filter(entry -> entry.getValue() >= SUSPICIOUS_INSTANCES)
                .max(Map.Entry.<Definition, Integer>comparingByValue()
                        .thenComparing(entry -> entry.getKey().name()))
                .map(entry -> throughArguments(latest.get(entry.getKey()), entry.getValue()));
    }

    private static Growth throughArguments(Call latest, int instances) {
        Definition definition = latest.definition;
        Optional<Part> part = TermShape.partOf(latest.unfolded);
        return new Growth(
                definition.name() + " keeps growing",
                definition.range(),
                String.format(
                        Locale.ROOT,
                        "%s (%s) keeps growing: it has been reached with %,d different %s, such as %s. Unless something bounds them, no limit is enough",
                        definition.name(),
                        definition.range(),
                        instances,
                        part.isPresent() ? "values" : "arguments",
                        part.map(Part::state).orElseGet(latest::toString)));
    }

    private static void forEachActive(BitSet reached, IntFunction<Term> states, Consumer<Term> action) {
        BitSet seen = new BitSet();
        reached.stream().forEach(state -> forEachActive(states.apply(state), seen, action));
    }

    /** @param seen the numbers of the terms to pass over, to which those that are handed over are added */
    private static void forEachActive(Term state, BitSet seen, Consumer<Term> action) {
        Deque<Term> open = new ArrayDeque<>(List.of(state));
        for (int looked = 0; !open.isEmpty() && looked < SAMPLE_SIZE; looked++) {
            Term term = open.remove();
            if (!seen.get(term.number)) {
                seen.set(term.number);
                action.accept(term);
                open.addAll(term.activeOperands());
            }
        }
    }
}
