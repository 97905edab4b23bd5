package org.fase.analysis.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Response processes whose automata share actions at random, with queues, variables and nondeterministic helpers among them.
 * The order of their actions matters in many ways, which makes them the hard case for stubborn sets and for dominance. Every
 * bound is a multiple of the constant U.
 */
public final class Tangles {
    private static final List<String> SHARED = List.of("a", "b", "c", "d");

    private final Choices choices;
    private final StringBuilder definitions = new StringBuilder("const U = 1;\n");
    private final boolean scales;
    private final int greatestBound;
    private int components;

    /** A term, and the shared actions that it mentions. */
    private record Part(String term, Set<String> actions) {}

    private Tangles(Choices choices, boolean scales) {
        this.choices = choices;
        this.scales = scales;
        this.greatestBound = choices.of(List.of(1, 2, 3));
    }

    /** @param scales whether to leave out lazy reads, whose bound is 1 whatever U is */
    public static String text(Choices choices, boolean scales) {
        Tangles tangles = new Tangles(choices, scales);
        List<Part> parts = new ArrayList<>();
        for (int workers = choices.between(1, 3); workers > 0; workers--) {
            parts.add(tangles.worker());
        }
        for (int helpers = choices.between(parts.size() == 1 ? 1 : 0, 4 - parts.size()); helpers > 0; helpers--) {
            parts.add(choices.below(parts.size() + 1), tangles.helper());
        }
        String observer = "O = "
                + choices.of(
                        "_in._out._omega", "_in._in._out._out._omega", "_in._out._omega ||{omega} _in._out._omega");
        return "P = " + tangles.joined(parts).term + " / {a, b, c, d};\n" + observer + ";\n" + tangles.definitions;
    }

    private Part joined(List<Part> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        int middle = choices.between(1, parts.size() - 1);
        Part left = joined(parts.subList(0, middle));
        Part right = joined(parts.subList(middle, parts.size()));
        var shared = left.actions.stream()
                .filter(action -> right.actions.contains(action) && !choices.oneIn(4))
                .toList();
        Set<String> all = new TreeSet<>(left.actions);
        all.addAll(right.actions);
        return new Part("(" + left.term + " ||{" + String.join(", ", shared) + "} " + right.term + ")", all);
    }

    /** It takes a request, goes through some states with choices, and answers. */
    private Part worker() {
        String name = "W" + components++ + "x";
        Set<String> actions = new TreeSet<>();
        int busy = choices.between(1, 3);
        String idle = bounded("in") + name + 1 + (choices.oneIn(5) ? " + " + bounded("in") + name + busy : "");
        define(name + 0, choices.oneIn(4) ? bounded(action(actions)) + idle : idle);
        for (int state = 1; state <= busy; state++) {
            String body = state == busy ? bounded("out") + name + 0 : step(actions) + name + (state + 1);
            if (choices.oneIn(3)) {
                int target = choices.oneIn(6) ? choices.between(1, busy) : choices.between(state + 1, busy + 1);
                body += " + " + step(actions) + (target > busy ? bounded("out") + name + 0 : name + target);
            }
            define(name + state, body);
        }
        return new Part(name + 0, actions);
    }

    private Part helper() {
        String name = "H" + components++ + "x";
        Set<String> actions = new TreeSet<>();
        switch (choices.below(8)) {
            case 0, 1 -> {
                String put = shared(actions);
                String get = shared(actions);
                define(
                        name + "(k)",
                        "if (k < " + choices.between(1, 2) + ") _" + put + "." + name + "(k + 1) + if (k > 0) _" + get
                                + "." + name + "(k - 1)");
                return new Part(name + "(" + choices.below(2) + ")", actions);
            }
            case 2, 3, 4 -> automaton(name, actions, true);
            case 5 -> {
                // A fork that lasts, or a choice that a part of one decides after it has aged.
                automaton(name + "l", actions, false);
                automaton(name + "r", actions, choices.oneIn(2));
                define(
                        name + 0,
                        choices.of(step(actions), step(actions) + "nil + ") + "(" + name + "l0 ||| " + name + "r0)");
            }
            default -> automaton(name, actions, false);
        }
        return new Part(name + 0, actions);
    }

    private void automaton(String name, Set<String> actions, boolean isPassive) {
        int size = choices.between(isPassive ? 2 : 1, 3);
        for (int state = 0; state < size; state++) {
            List<String> summands = new ArrayList<>();
            for (int move = choices.between(1, isPassive ? 3 : 2); move > 0; move--) {
                int target = move == 1 ? (state + 1) % size : choices.below(size);
                summands.add((isPassive ? "_" + shared(actions) + "." : step(actions)) + name + target);
            }
            String body = String.join(" + ", summands);
            String urgency = isPassive || scales || choices.oneIn(2) ? "_" : "";
            define(name + state, choices.oneIn(5) ? urgency + "{" + shared(actions) + "} |> (" + body + ")" : body);
        }
    }

    private String step(Set<String> actions) {
        return bounded(action(actions));
    }

    private String action(Set<String> actions) {
        return choices.oneIn(3) ? "tau" : shared(actions);
    }

    private String shared(Set<String> actions) {
        String action = choices.of(SHARED);
        actions.add(action);
        return action;
    }

    private String bounded(String action) {
        return action + (choices.oneIn(60) ? "<*>." : "<" + choices.below(greatestBound + 1) + " * U>.");
    }

    private void define(String name, String body) {
        definitions.append(name + " = " + body + ";\n");
    }
}
