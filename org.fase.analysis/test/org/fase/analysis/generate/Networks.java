package org.fase.analysis.generate;

import java.util.ArrayList;
import java.util.List;

/** Cyclic components that wait for each other, with a few urgent prefixes, bounds and reads: the hard case for dropping marks. */
public final class Networks {
    private static final List<String> ACTIONS = List.of("a", "b", "c", "d");

    private final Choices choices;
    private final StringBuilder definitions = new StringBuilder();
    private final int urgentOneIn;
    private final int boundOneIn;
    private final int readOneIn;
    private int components;

    private Networks(Choices choices) {
        this.choices = choices;
        this.urgentOneIn = choices.of(List.of(1000, 10, 6, 3));
        this.boundOneIn = choices.of(List.of(1000, 1000, 6));
        this.readOneIn = choices.of(List.of(1000, 4, 2));
    }

    public static String text(Choices choices) {
        Networks networks = new Networks(choices);
        return "P = " + networks.network(choices.between(2, 4)) + ";\nQ = C0x0;\n" + networks.definitions;
    }

    private String network(int size) {
        if (size == 1) {
            return components > 0 && choices.oneIn(10) ? counter() : component();
        }
        int left = choices.between(1, size - 1);
        String shared = String.join(
                ", ", ACTIONS.stream().filter(action -> choices.oneIn(2)).toList());
        String both = "(" + network(left) + " ||{" + shared + "} " + network(size - left) + ")";
        return switch (choices.below(9)) {
            case 1 -> both + " / {" + shared + "}";
            case 2 -> both + "[" + choices.of(ACTIONS) + " -> " + choices.of(ACTIONS) + "]";
            case 3 -> "(" + prefix() + both + ")";
            case 4 -> "(" + prefix() + component() + " + " + both + ")";
            case 5 -> "(" + prefix() + both + " + " + prefix() + "(" + component() + " ||{" + shared + "} C0x0))";
            default -> both;
        };
    }

    private String component() {
        String name = "C" + components++ + "x";
        int size = choices.between(1, 3);
        for (int state = 0; state < size; state++) {
            List<String> summands = new ArrayList<>(List.of(prefix() + name + (state + 1) % size));
            while (summands.size() < 3 && choices.oneIn(2)) {
                summands.add(prefix() + name + choices.below(size));
            }
            definitions.append(name + state + " = " + reading(String.join(" + ", summands)) + ";\n");
        }
        return name + 0;
    }

    /** A component that is infinite alone, so that only its text tells which of its moves are eager, and its bound. */
    private String counter() {
        String name = "N" + components++;
        String up = choices.of("_e", "e", "e<n % 2>");
        String down = choices.of("_f", "f");
        definitions.append(
                name + "(n) = " + up + "." + name + "(n + 1) + if (n > 0) " + down + "." + name + "(n - 1);\n");
        definitions.append(name + "x = e.(f." + name + "x + " + prefix() + "f." + name + "x);\n");
        return "((" + name + "(0) ||{e, f} " + name + "x)" + "[e -> " + choices.of(ACTIONS) + ", f -> "
                + choices.of(ACTIONS) + "])";
    }

    private String reading(String body) {
        return choices.oneIn(readOneIn) ? urgency() + "{" + choices.of(ACTIONS) + "} |> (" + body + ")" : body;
    }

    private String urgency() {
        return choices.oneIn(urgentOneIn) ? "_" : "";
    }

    private String prefix() {
        String action = choices.oneIn(5) ? "tau" : choices.of(ACTIONS);
        return choices.oneIn(boundOneIn)
                ? action + choices.of("<2>.", "<3>.", "<0>.", "<*>.")
                : urgency() + action + ".";
    }
}
