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
    private final Map<T, Node<T>> nodes = new LinkedHashMap<>();

    private static final class Node<T> {
        private final T value;
        private final int rank;
        private final List<Node<T>> needs = new ArrayList<>();
        private int visit;
        private int lowestVisit;
        private int nextNeed;
        private boolean open;

        Node(T value, int rank) {
            this.value = value;
            this.rank = rank;
        }
    }

    public void add(T item) {
        node(item);
    }

    public void add(T item, T needed) {
        node(item).needs.add(node(needed));
    }

    /** The groups of items that need each other. A group follows all it needs, and lists its items as added. */
    public List<List<T>> components() {
        for (Node<T> node : nodes.values()) {
            node.visit = 0;
            node.nextNeed = 0;
        }
        List<List<T>> components = new ArrayList<>();
        for (Node<T> root : nodes.values()) {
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
            Node<T> any = nodes.get(component.get(0));
            if (component.size() > 1 || any.needs.contains(any)) {
                component.stream()
                        .filter(wanted)
                        .findFirst()
                        .ifPresent(first -> cycles.add(shortestCycle(nodes.get(first), new HashSet<>(component))));
            }
        }
        return cycles;
    }

    private Node<T> node(T item) {
        Node<T> node = nodes.get(item);
        if (node == null) {
            node = new Node<>(item, nodes.size());
            nodes.put(item, node);
        }
        return node;
    }

    private void search(Node<T> root, List<List<T>> components) {
        Deque<Node<T>> path = new ArrayDeque<>(List.of(root));
        Deque<Node<T>> open = new ArrayDeque<>();
        int visits = 0;
        while (!path.isEmpty()) {
            Node<T> node = path.peek();
            if (node.visit == 0) {
                node.visit = ++visits;
                node.lowestVisit = node.visit;
                node.open = true;
                open.push(node);
            }
            if (node.nextNeed == node.needs.size()) {
                path.pop();
                if (node.lowestVisit == node.visit) {
                    components.add(close(node, open));
                }
                continue;
            }
            Node<T> needed = node.needs.get(node.nextNeed);
            if (needed.visit == 0) {
                path.push(needed);
                continue;
            }
            if (needed.open) {
                node.lowestVisit = Math.min(node.lowestVisit, needed.lowestVisit);
            }
            node.nextNeed++;
        }
    }

    private List<T> close(Node<T> root, Deque<Node<T>> open) {
        List<T> component = new ArrayList<>();
        while (root.open) {
            Node<T> member = open.pop();
            member.open = false;
            component.add(member.value);
        }
        if (component.size() > 1) {
            component.sort(Comparator.comparingInt(item -> nodes.get(item).rank));
        }
        return component;
    }

    private List<T> shortestCycle(Node<T> start, Set<T> component) {
        Map<Node<T>, Node<T>> reachedFrom = new HashMap<>();
        Deque<Node<T>> queue = new ArrayDeque<>(List.of(start));
        while (!reachedFrom.containsKey(start)) {
            Node<T> node = queue.remove();
            for (Node<T> needed : node.needs) {
                if (component.contains(needed.value) && reachedFrom.putIfAbsent(needed, node) == null) {
                    queue.add(needed);
                }
            }
        }
        List<T> cycle = new ArrayList<>();
        for (Node<T> node = reachedFrom.get(start); node != start; node = reachedFrom.get(node)) {
            cycle.add(node.value);
        }
        cycle.add(start.value);
        Collections.reverse(cycle);
        return cycle;
    }
}
