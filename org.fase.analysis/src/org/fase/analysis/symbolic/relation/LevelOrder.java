package org.fase.analysis.symbolic.relation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fase.analysis.symbolic.diagram.Effort;

/**
 * Gives each component a level, so that those that synchronise lie close together. A diagram is narrow where few
 * synchronisations cross between the levels above and those below, so the order with the least total span is taken.
 * The order of the text only decides between components that the structure does not tell apart.
 */
final class LevelOrder {
    private static final int FORCE_ROUNDS = 40;

    private final int size;
    /** Each set of several components that synchronise, once. */
    private final List<int[]> groups;

    private final List<List<Integer>> groupsOf = new ArrayList<>();
    private final Effort effort;

    LevelOrder(int size, Collection<List<Integer>> synchronising, Effort effort) {
        this.size = size;
        this.effort = effort;
        this.groups = synchronising.stream()
                .filter(group -> group.size() > 1)
                .distinct()
                .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
                .toList();
        IntStream.range(0, size).forEach(component -> groupsOf.add(new ArrayList<>()));
        for (int group = 0; group < groups.size(); group++) {
            for (int component : groups.get(group)) {
                groupsOf.get(component).add(group);
            }
        }
    }

    /**
     * The level of each component.
     *
     * @param entries the components that take requests; the order is turned so that they are near the top
     */
    int[] levels(List<Integer> entries) {
        int entry = entries.isEmpty() ? 0 : entries.get(0);
        int far = inverse(breadthFirst(entry))[reachedFrom(entry) - 1];
        List<int[]> orders = new ArrayList<>(List.of(smallestFront(entry), smallestFront(far), breadthFirst(far)));
        orders.addAll(orders.stream().map(this::force).toList());
        int[] best = orders.stream().min(Comparator.comparingLong(this::span)).orElseThrow();
        long depth = entries.stream()
                .mapToLong(component -> 2L * best[component] - (size - 1))
                .sum();
        return depth > 0 ? Arrays.stream(best).map(level -> size - 1 - level).toArray() : best;
    }

    /** As in Sloan's ordering, the next component is a neighbour that leaves the fewest groups partly placed. */
    private int[] smallestFront(int start) {
        int[] levels = new int[size];
        Arrays.fill(levels, -1);
        int[] placed = new int[groups.size()];
        int[] growth = groupsOf.stream().mapToInt(List::size).toArray();
        int[] lastTouched = new int[size];
        int next = start;
        for (int level = 0; level < size; level++) {
            levels[next] = level;
            for (int group : groupsOf.get(next)) {
                int[] members = groups.get(group);
                placed[group]++;
                effort.spend(members.length);
                for (int member : members) {
                    growth[member] -= (placed[group] == 1 ? 1 : 0) + (placed[group] == members.length - 1 ? 1 : 0);
                    lastTouched[member] = level + 1;
                }
            }
            effort.spend(size / 8);
            next = -1;
            for (int other = 0; other < size; other++) {
                if (levels[other] < 0 && (next < 0 || precedes(other, next, growth, lastTouched))) {
                    next = other;
                }
            }
        }
        return levels;
    }

    private static boolean precedes(int first, int second, int[] growth, int[] lastTouched) {
        if (lastTouched[first] > 0 != lastTouched[second] > 0) {
            return lastTouched[first] > 0;
        }
        return growth[first] != growth[second]
                ? growth[first] < growth[second]
                : lastTouched[first] > lastTouched[second];
    }

    /** Components that the start is not connected to come last, each with its own neighbours. */
    private int[] breadthFirst(int start) {
        List<Integer> order = new ArrayList<>();
        boolean[] seen = new boolean[size];
        visit(start, order, seen);
        IntStream.range(0, size).forEach(component -> visit(component, order, seen));
        return inverse(order.stream().mapToInt(Integer::intValue).toArray());
    }

    private int reachedFrom(int start) {
        List<Integer> order = new ArrayList<>();
        visit(start, order, new boolean[size]);
        return order.size();
    }

    private void visit(int start, List<Integer> order, boolean[] seen) {
        if (seen[start]) {
            return;
        }
        seen[start] = true;
        order.add(start);
        for (int next = order.size() - 1; next < order.size(); next++) {
            for (int group : groupsOf.get(order.get(next))) {
                effort.spend(groups.get(group).length);
                for (int member : groups.get(group)) {
                    if (!seen[member]) {
                        seen[member] = true;
                        order.add(member);
                    }
                }
            }
        }
    }

    /** FORCE: moves each component to the mean of the centres of its groups, for as long as that shortens the spans. */
    private int[] force(int[] start) {
        int[] levels = start;
        for (int round = 0; round < FORCE_ROUNDS; round++) {
            int[] moved = pulled(levels);
            if (span(moved) >= span(levels)) {
                break;
            }
            levels = moved;
        }
        return levels;
    }

    private int[] pulled(int[] levels) {
        double[] centres = groups.stream()
                .mapToDouble(group -> Arrays.stream(group)
                        .map(member -> levels[member])
                        .average()
                        .orElseThrow())
                .toArray();
        double[] places = IntStream.range(0, size)
                .mapToDouble(component -> groupsOf.get(component).stream()
                        .mapToDouble(group -> centres[group])
                        .average()
                        .orElse(levels[component]))
                .toArray();
        return inverse(IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(component -> places[component])
                        .thenComparingInt(component -> levels[component]))
                .mapToInt(Integer::intValue)
                .toArray());
    }

    private long span(int[] levels) {
        long total = 0;
        for (int[] group : groups) {
            int top = size;
            int bottom = 0;
            for (int member : group) {
                top = Math.min(top, levels[member]);
                bottom = Math.max(bottom, levels[member]);
            }
            effort.spend(group.length);
            total += bottom - top;
        }
        return total;
    }

    static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int index = 0; index < permutation.length; index++) {
            inverse[permutation[index]] = index;
        }
        return inverse;
    }
}
