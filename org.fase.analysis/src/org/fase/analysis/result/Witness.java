package org.fase.analysis.result;

import java.util.List;
import java.util.stream.Stream;

/**
 * A run that shows a result: the prefix, then the cycle so many times, then the suffix. A plain trace is a prefix
 * alone, with no repetitions. A cycle that goes on for ever has infinite repetitions and no suffix.
 *
 * @param initialComponents the initial state, component by component; empty for a saved RTS
 */
public record Witness(
        String initialTerm,
        List<Step> prefix,
        List<Step> cycle,
        Count repetitions,
        List<Step> suffix,
        List<ComponentState> initialComponents) {
    public Witness {
        prefix = List.copyOf(prefix);
        cycle = List.copyOf(cycle);
        suffix = List.copyOf(suffix);
        initialComponents = List.copyOf(initialComponents);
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
}
