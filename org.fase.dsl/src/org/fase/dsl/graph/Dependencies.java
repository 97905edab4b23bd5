package org.fase.dsl.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** What depends on what, among declarations or files. Components are found as Tarjan does, with explicit stacks. */
public final class Dependencies<T> {
    private final Map<T, Vertex<T>> vertices = new LinkedHashMap<>();

    private static final class Vertex<T> {
        private final T value;
        private final int rank;
        private final List<Vertex<T>> needs = new ArrayList<>();
        private int visit;
        private int lowestVisit;
        private int nextNeed;
        private boolean open;

        Vertex(T value, int rank) {
            this.value = value;
            this.rank = rank;
        }
    }

    public void add(T item) {
        vertex(item);
    }

    public void add(T item, T needed) {
        vertex(item).needs.add(vertex(needed));
    }

    /** The groups of items that need each other. A group follows all it needs, and lists its items as added. */
    public List<List<T>> components() {
        for (Vertex<T> vertex : vertices.values()) {
            vertex.visit = 0;
            vertex.nextNeed = 0;
        }
        List<List<T>> components = new ArrayList<>();
        for (Vertex<T> root : vertices.values()) {
            if (root.visit == 0) {
                search(root, components);
            }
        }
        return components;
    }

    /** For each component that has a cycle, a shortest one through its first item, which it starts with. */
    public List<List<T>> cycles() {
        return cyclesThrough(item -> true);
    }

    /** Like {@link #cycles()}, but through the first item that is wanted, in the components that have one. */
    public List<List<T>> cyclesThrough(Predicate<T> wanted) {
        List<List<T>> cycles = new ArrayList<>();
        for (List<T> component : components()) {
            Vertex<T> any = vertices.get(component.get(0));
            if (component.size() > 1 || any.needs.contains(any)) {
                component.stream()
                        .filter(wanted)
                        .findFirst()
                        .ifPresent(first -> cycles.add(shortestCycle(vertices.get(first), new HashSet<>(component))));
            }
        }
        return cycles;
    }

    private Vertex<T> vertex(T item) {
        Vertex<T> vertex = vertices.get(item);
        if (vertex == null) {
            vertex = new Vertex<>(item, vertices.size());
            vertices.put(item, vertex);
        }
        return vertex;
    }

    private void search(Vertex<T> root, List<List<T>> components) {
        Deque<Vertex<T>> path = new ArrayDeque<>(List.of(root));
        Deque<Vertex<T>> open = new ArrayDeque<>();
        int visits = 0;
        while (!path.isEmpty()) {
            Vertex<T> vertex = path.peek();
            if (vertex.visit == 0) {
                vertex.visit = ++visits;
                vertex.lowestVisit = vertex.visit;
                vertex.open = true;
                open.push(vertex);
            }
            if (vertex.nextNeed == vertex.needs.size()) {
                path.pop();
                if (vertex.lowestVisit == vertex.visit) {
                    components.add(close(vertex, open));
                }
                continue;
            }
            Vertex<T> needed = vertex.needs.get(vertex.nextNeed);
            if (needed.visit == 0) {
                path.push(needed);
                continue;
            }
            if (needed.open) {
                vertex.lowestVisit = Math.min(vertex.lowestVisit, needed.lowestVisit);
            }
            vertex.nextNeed++;
        }
    }

    private List<T> close(Vertex<T> root, Deque<Vertex<T>> open) {
        List<T> component = new ArrayList<>();
        while (root.open) {
            Vertex<T> member = open.pop();
            member.open = false;
            component.add(member.value);
        }
        if (component.size() > 1) {
            component.sort(Comparator.comparingInt(item -> vertices.get(item).rank));
        }
        return component;
    }

    private List<T> shortestCycle(Vertex<T> start, Set<T> component) {
        Map<Vertex<T>, Vertex<T>> reachedFrom = new HashMap<>();
        Deque<Vertex<T>> queue = new ArrayDeque<>(List.of(start));
        while (!reachedFrom.containsKey(start)) {
            Vertex<T> vertex = queue.remove();
            for (Vertex<T> needed : vertex.needs) {
                if (component.contains(needed.value) && reachedFrom.putIfAbsent(needed, vertex) == null) {
                    queue.add(needed);
                }
            }
        }
        List<T> cycle = new ArrayList<>();
        for (Vertex<T> vertex = reachedFrom.get(start); vertex != start; vertex = reachedFrom.get(vertex)) {
            cycle.add(vertex.value);
        }
        cycle.add(start.value);
        Collections.reverse(cycle);
        return cycle;
    }
}
