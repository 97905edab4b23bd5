package org.fase.analysis.result;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A run that shows a result: the prefix, then the cycle so many times, then the suffix. A plain trace is a prefix
 * alone, with no repetitions. A cycle that goes on for ever has infinite repetitions and no suffix.
 *
 * @param initialComponents the initial state, component by component; empty for a saved RTS
 * @param role what the result that holds it has found it to be. It is a remark for the views, and plays no part in equality.
 */
public record Witness(
        String initialTerm,
        List<Step> prefix,
        List<Step> cycle,
        Count repetitions,
        List<Step> suffix,
        List<ComponentState> initialComponents,
        Role role) {
    /** What a run shows, where a view draws it differently for that. */
    public enum Role {
        /** It is the witness of a {@link Deadlock}. */
        DEADLOCK,

        /** It is the witness of a {@link BadCycle}. */
        BAD_CYCLE,

        /** It is the witness of a {@link CatastrophicCycle}. */
        CATASTROPHIC_CYCLE,

        OTHER
    }

    public Witness {
        prefix = List.copyOf(prefix);
        cycle = List.copyOf(cycle);
        suffix = List.copyOf(suffix);
        initialComponents = List.copyOf(initialComponents);
    }

    public Witness(
            String initialTerm,
            List<Step> prefix,
            List<Step> cycle,
            Count repetitions,
            List<Step> suffix,
            List<ComponentState> initialComponents) {
        this(initialTerm, prefix, cycle, repetitions, suffix, initialComponents, Role.OTHER);
    }

    /** A run whose components are not known. */
    public Witness(String initialTerm, List<Step> prefix, List<Step> cycle, Count repetitions, List<Step> suffix) {
        this(initialTerm, prefix, cycle, repetitions, suffix, List.of());
    }

    /** The prefix, one round of the cycle, and the suffix. */
    public List<Step> steps() {
        return Stream.of(prefix, cycle, suffix).flatMap(List::stream).toList();
    }

    /** The state after so many of the {@link #steps()}. */
    public List<ComponentState> componentsAfter(int stepsTaken) {
        if (stepsTaken == 0) {
            return initialComponents;
        }
        int index = stepsTaken - 1;
        if (index < prefix.size()) {
            return prefix.get(index).components();
        }
        index -= prefix.size();
        return (index < cycle.size() ? cycle.get(index) : suffix.get(index - cycle.size())).components();
    }

    Witness as(Role found) {
        return new Witness(initialTerm, prefix, cycle, repetitions, suffix, initialComponents, found);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Witness witness && run().equals(witness.run());
    }

    @Override
    public int hashCode() {
        return run().hashCode();
    }

    private List<Object> run() {
        return Arrays.asList(initialTerm, repetitions, prefix, cycle, suffix, initialComponents);
    }
}
