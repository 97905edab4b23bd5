package org.fase.analysis.result;

import java.util.List;
import java.util.stream.Stream;

/**
 * A run that shows a result: the prefix, then the cycle so many times, then the suffix. A plain trace is a prefix
 * alone, with no repetitions. A cycle that goes on for ever has infinite repetitions and no suffix.
 */
public record Witness(String initialTerm, List<Step> prefix, List<Step> cycle, Count repetitions, List<Step> suffix) {
    public Witness {
        prefix = List.copyOf(prefix);
        cycle = List.copyOf(cycle);
        suffix = List.copyOf(suffix);
    }

    /** The prefix, one round of the cycle, and the suffix. */
    public List<Step> steps() {
        return Stream.of(prefix, cycle, suffix).flatMap(List::stream).toList();
    }
}
