package org.fase.analysis.engine.symbolic.relation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fase.analysis.runtime.RunContext;

/**
 * Proposes a level for each component, so that those that synchronise lie close together. A diagram is narrow where few
 * synchronisations cross between the levels above and those below, so orders with a small total span are preferred.
 * The order of the text only decides between components that the structure does not tell apart.
 */
final class LevelOrder {
    private static final int FORCE_ROUNDS = 40;
    /** An order whose span is more than so many times the least is not tried. */
    private static final int WORST_SPAN = 3;

    private static final int COMPARISONS_PER_UNIT = 32;
    /** What sorting costs for each component, together with finding its place. */
    private static final int WORK_PER_SORTED = 8;

    private final int size;
    /** Each set of several components that synchronise, once. */
    private final List<int[]> groups;

    private final List<List<Integer>> groupsOf = new ArrayList<>();
    private final RunContext context;

    LevelOrder(int size, Collection<List<Integer>> synchronising, RunContext context) {
        this.size = size;
        this.context = context;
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
     * A few orders worth trying, the most promising first. Each gives the level of each component.
     *
     * @param entries the components that take requests
     */
    List<int[]> candidates(List<Integer> entries) {
        int entry = entries.isEmpty() ? 0 : entries.get(0);
        int[] distances = distancesFrom(List.of(entry));
        int far = IntStream.range(0, size)
                .boxed()
                .max(Comparator.comparingInt(component -> distances[component] < size ? distances[component] : -1))
                .orElseThrow();
        List<int[]> orders = new ArrayList<>();
        if (!entries.isEmpty()) {
            orders.add(downstream(entries));
        }
        orders.addAll(List.of(smallestFront(entry), smallestFront(far), breadthFirst(far)));
        orders.addAll(orders.stream().map(this::force).toList());
        int[] first = orders.get(0);
        int[] shortest =
                orders.stream().min(Comparator.comparingLong(this::span)).orElseThrow();
        return Stream.of(first, shortest)
                .distinct()
                .filter(order -> span(order) <= WORST_SPAN * span(shortest))
                .flatMap(order -> waysUp(order, entries))
                .toList();
    }

    /** Saturation is several times faster if requests travel downwards. Where that does not tell, both ways are tried. */
    private Stream<int[]> waysUp(int[] levels, List<Integer> entries) {
        int[] reversed = Arrays.stream(levels).map(level -> size - 1 - level).toArray();
        long lead = entries.stream()
                .mapToLong(component -> reversed[component] - levels[component])
                .sum();
        if (groups.isEmpty() || 2 * Math.abs(lead) > (long) entries.size() * size) {
            return Stream.of(lead >= 0 ? levels : reversed);
        }
        return lead >= 0 ? Stream.of(levels, reversed) : Stream.of(reversed, levels);
    }

    /**
     * The way that a request takes from the entries: each component comes after its neighbours that are nearer to them, and as
     * soon after as can be, which keeps a branch together.
     */
    private int[] downstream(List<Integer> entries) {
        int[] distances = distancesFrom(entries);
        int[] waitingFor = new int[size];
        for (int component = 0; component < size; component++) {
            fartherNeighbours(component, distances).forEach(next -> waitingFor[next]++);
        }
        Deque<Integer> ready = new ArrayDeque<>();
        IntStream.range(0, size).filter(component -> waitingFor[component] == 0).forEach(ready::add);
        int[] levels = new int[size];
        for (int level = 0; level < size; level++) {
            int component = ready.pop();
            levels[component] = level;
            fartherNeighbours(component, distances).forEach(next -> {
                if (--waitingFor[next] == 0) {
                    ready.push(next);
                }
            });
        }
        return levels;
    }

    private IntStream fartherNeighbours(int component, int[] distances) {
        return neighbours(component).filter(other -> distances[other] > distances[component]);
    }

    private IntStream neighbours(int component) {
        return groupsOf.get(component).stream().map(groups::get).flatMapToInt(members -> {
            context.spend(members.length);
            return Arrays.stream(members);
        });
    }

    /** In synchronisations; the number of components for those that are not connected to any of these. */
    private int[] distancesFrom(List<Integer> starts) {
        int[] distances = new int[size];
        Arrays.fill(distances, size);
        starts.forEach(start -> distances[start] = 0);
        Deque<Integer> open = new ArrayDeque<>(starts);
        while (!open.isEmpty()) {
            int component = open.remove();
            neighbours(component).forEach(other -> {
                if (distances[other] == size) {
                    distances[other] = distances[component] + 1;
                    open.add(other);
                }
            });
        }
        return distances;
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
                context.spend(members.length);
                for (int member : members) {
                    growth[member] -= (placed[group] == 1 ? 1 : 0) + (placed[group] == members.length - 1 ? 1 : 0);
                    lastTouched[member] = level + 1;
                }
            }
            context.spend(size / COMPARISONS_PER_UNIT);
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

    private int[] breadthFirst(int start) {
        int[] distances = distancesFrom(List.of(start));
        return levelsBy(Comparator.comparingInt(component -> distances[component]));
    }

    private int[] levelsBy(Comparator<Integer> order) {
        context.spend((long) WORK_PER_SORTED * size);
        return inverse(IntStream.range(0, size)
                .boxed()
                .sorted(order)
                .mapToInt(Integer::intValue)
                .toArray());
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
        return levelsBy(Comparator.<Integer>comparingDouble(component -> places[component])
                .thenComparingInt(component -> levels[component]));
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
            context.spend(group.length);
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
