package org.fase.analysis.semantics.algorithm;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The values and the accesses that the variables and channels of an algorithm offer. A sum over a whole range would cost as much
 * as the range is large, so they offer only what a {@link LookAhead} has found. Immutable.
 *
 * @param values for each cell, those that a process may find in it
 * @param accesses for each cell. An atomic one may leave a value that is not among the values, and so leads beyond the repertoire
 */
record Repertoire(Map<SharedCell, List<List<Long>>> values, Map<SharedCell, Set<Access>> accesses) {
    List<List<Long>> valuesOf(SharedCell cell) {
        return values.get(cell);
    }

    /** Sorted, so that transitions come in the same order however large the repertoire is. */
    List<Access> accessesOf(SharedCell cell) {
        return accesses.get(cell).stream()
                .sorted(Comparator.comparing(Access::text))
                .toList();
    }

    boolean has(Access access) {
        return accesses.get(access.cell()).contains(access);
    }
}
