package org.fase.analysis.engine.latest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.fase.analysis.engine.latest.search.LatestRuns.End;
import org.fase.analysis.engine.latest.step.Configuration;
import org.fase.analysis.runtime.HashSlots;
import org.fase.analysis.runtime.Numbering;

/**
 * Numbers the groups into which the configurations after a request are put. The configurations of a group are followed
 * together, so that they can dominate each other, and two groups are equal if one is the other shifted in time. Any division is
 * sound. The aim is that few groups occur.
 *
 * <p>A whole layer is one group, and mostly repeats soon. It never does if some runs drift away from the others, so a group
 * whose shapes come back twice with the same drift is split by it. If groups still keep coming, though they are made of the same
 * few shapes, each shape becomes a group of its own. That gives up dominance between them, but there are finitely many.
 */
final class LayerGroups {
    /** While the runs settle, each shape may be in so many groups. */
    private static final int MOST_GROUPS_PER_SHAPE = 32;

    private static final Comparator<End> BY_SHAPE = Comparator.comparing(
                    (End end) -> end.configuration().key(), Arrays::compare)
            .thenComparing(end -> end.configuration().shape().times(), Arrays::compare);

    /** A group as it occurs in a layer: its number, how much later it is than in its own record, and its members in order. */
    record Occurrence(int group, long shift, List<End> ends) {}

    /** The last group that had some shapes, and how much later each member was than in the one before. */
    private record Return(int group, long[] drifts) {}

    private final Numbering<List<Configuration>> groups = new Numbering<>();

    // These only guide the division, so hashes will do.
    private final Map<List<Integer>, Return> returns = new HashMap<>();
    private final Set<Integer> shapes = new HashSet<>();

    private long memberCount;
    private boolean keepsShapesApart;

    LayerGroups(Configuration initial) {
        groups.add(List.of(initial));
    }

    /** Sorted by shape. The earliest is at time 0. */
    List<Configuration> members(int group) {
        return groups.get(group);
    }

    /** A new group gets the next number. */
    List<Occurrence> divide(List<End> layer) {
        keepsShapesApart |= memberCount > (long) MOST_GROUPS_PER_SHAPE * shapes.size();
        List<End> sorted = layer.stream().sorted(BY_SHAPE).toList();
        Collection<List<End>> parts = keepsShapesApart || layer.isEmpty()
                ? sorted.stream().map(List::of).toList()
                : byDrift(sorted);
        return parts.stream()
                .map(ends -> new Occurrence(groups.add(fromZero(ends)), earliest(ends), ends))
                .toList();
    }

    private Collection<List<End>> byDrift(List<End> ends) {
        List<Configuration> members = fromZero(ends);
        if (groups.find(members) != HashSlots.ABSENT) {
            return List.of(ends);
        }
        List<Integer> hashes =
                members.stream().map(member -> member.shape().hashCode()).toList();
        shapes.addAll(hashes);
        memberCount += hashes.size();
        Return last = returns.get(hashes);
        long[] drifts = new long[last == null ? 0 : members.size()];
        Arrays.setAll(
                drifts,
                index -> members.get(index).now()
                        - groups.get(last.group).get(index).now());
        if (last == null || !Arrays.equals(drifts, last.drifts)) {
            returns.put(hashes, new Return(groups.size(), drifts));
            return List.of(ends);
        }
        Map<Long, List<End>> parts = new TreeMap<>();
        for (int index = 0; index < drifts.length; index++) {
            parts.computeIfAbsent(drifts[index], drift -> new ArrayList<>()).add(ends.get(index));
        }
        return parts.values();
    }

    private static long earliest(List<End> ends) {
        return ends.stream().mapToLong(end -> end.configuration().now()).min().orElseThrow();
    }

    private static List<Configuration> fromZero(List<End> ends) {
        long shift = earliest(ends);
        return ends.stream().map(end -> end.configuration().shifted(-shift)).toList();
    }
}
