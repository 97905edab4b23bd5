package org.fase.analysis.generate;

import java.util.ArrayList;
import java.util.List;

/** Models of two response processes P and Q, put together from servers of many kinds. */
public final class ResponseModels {
    private final Choices choices;
    private final List<String> definitions = new ArrayList<>();
    private final int urgentOneIn;
    private final int boundOneIn;
    private int names;

    private ResponseModels(Choices choices) {
        this.choices = choices;
        this.urgentOneIn = choices.of(List.of(1000, 8, 4, 2));
        this.boundOneIn = choices.of(List.of(1000, 1000, 6));
    }

    public static String text(Choices choices) {
        ResponseModels models = new ResponseModels(choices);
        return "P = " + models.system(choices.between(0, 2)) + ";\nQ = " + models.system(choices.between(0, 1)) + ";\n"
                + String.join("", models.definitions);
    }

    private String system(int depth) {
        if (depth == 0) {
            return server(List.of("tau"));
        }
        return switch (choices.below(9)) {
            case 0 -> "(" + system(depth - 1) + " ||| " + system(0) + ")";
            case 1, 2 -> pipeline(system(depth - 1), system(0));
            case 3 -> "(" + round(List.of("tau")).repeat(choices.between(1, 4)) + system(depth - 1) + ")";
            case 4 -> "(" + prefix("tau") + slowStart(system(depth - 1)) + " + " + prefix("tau") + system(0) + ")";
            case 5 -> "(" + system(depth - 1) + " + " + system(depth - 1) + ")";
            case 6 ->
                "(" + system(depth - 1) + " ||| " + define("@ = " + steps(List.of("tau")) + prefix("tau") + "@") + ")";
            default -> sharing();
        };
    }

    private String pipeline(String first, String second) {
        return "((" + first + "[out -> link] ||{link} " + second + "[in -> link]) / {link})";
    }

    private String slowStart(String then) {
        return define("@(k) = if (k == 0) " + then + " else tau.@(k - 1)") + "(" + choices.between(1, 25) + ")";
    }

    /** Servers that need a helper, which may be ready before or after them, lazily or urgently, or be read. */
    private String sharing() {
        List<String> work = List.of("a", "b", "tau");
        String servers = server(work) + (choices.oneIn(2) ? " ||| " + server(work) : "");
        String helpers = helper() + (choices.oneIn(3) ? choices.of(" ||| ", " ||{a} ") + helper() : "");
        return "(((" + servers + ") ||{a, b} (" + helpers + ")) / {a, b})";
    }

    private String helper() {
        if (choices.oneIn(3)) {
            return define("@ = " + choices.of("", "", "_") + "{a} |> " + prefix("b") + steps(List.of("tau")) + "@");
        }
        String rest = choices.oneIn(2) ? prefix("tau") : "";
        return define("@ = " + prefix("a") + rest + choices.of("@", "(" + prefix("b") + "@ + " + prefix("a") + "@)")
                + " + " + prefix("b") + (choices.oneIn(3) ? prefix("tau") : "") + "@");
    }

    private String server(List<String> work) {
        return switch (choices.below(12)) {
            case 0, 1, 2 -> define("@ = " + round(work) + "@");
            case 3, 4 -> define("@ = " + round(work) + round(work) + (choices.oneIn(2) ? round(work) : "") + "@");
            case 5 -> define("@ = " + round(work) + "@ + " + round(work) + round(work) + "@");
            case 6 ->
                define("@(i) = if (i < 2) " + prefix("in") + "@(i + 1) + if (i > 0) " + steps(work) + prefix("out")
                                + "@(i - 1)")
                        + "(0)";
            case 7 ->
                define("@ = " + prefix("in") + "(rec X. (" + choices.of("_tau.", "_tau._tau.", "_tau.", "tau.") + "X + "
                        + steps(work) + prefix("out") + "@))");
            case 8 -> choices.oneIn(2) ? faulty(work) : define("@ = (" + round(List.of("w")) + "@) / {w}");
            default -> automaton(work);
        };
    }

    /** It ends, hoards requests, or stops time. */
    private String faulty(List<String> work) {
        String start = round(work).repeat(choices.below(4));
        return define("@ = " + start
                + choices.of("nil", "in.in.out.out.@", "in.in.in.out.out.out.@", "in.rec X. _tau.X", "rec X. _tau.X"));
    }

    /** A random machine: the name of a state tells how many requests it has pending. */
    private String automaton(List<String> work) {
        String name = "S" + names++;
        int capacity = choices.between(1, 2);
        int phases = choices.between(1, 3);
        for (int pending = 0; pending <= capacity; pending++) {
            for (int phase = 0; phase < phases; phase++) {
                List<String> summands = new ArrayList<>();
                if (pending == 0 || pending < capacity && choices.oneIn(2)) {
                    summands.add(prefix("in") + name + "p" + (pending + 1) + "x" + choices.below(phases));
                }
                if (pending > 0) {
                    summands.add(
                            steps(work) + prefix("out") + name + "p" + (pending - 1) + "x" + choices.below(phases));
                }
                if (phase + 1 < phases && choices.oneIn(2)) {
                    summands.add(prefix(choices.of(work)) + name + "p" + pending + "x" + (phase + 1));
                } else if (choices.oneIn(8)) {
                    summands.add("_tau." + name + "p" + pending + "x" + choices.below(phases));
                }
                definitions.add(name + "p" + pending + "x" + phase + " = " + String.join(" + ", summands) + ";\n");
            }
        }
        return name + "p0x0";
    }

    private String round(List<String> work) {
        return prefix("in") + steps(work) + prefix("out") + (choices.oneIn(6) ? steps(work) : "");
    }

    private String steps(List<String> work) {
        StringBuilder steps = new StringBuilder();
        for (int count = choices.of(List.of(0, 0, 1, 1, 2)); count > 0; count--) {
            steps.append(prefix(choices.of(work)));
        }
        return steps.toString();
    }

    private String prefix(String action) {
        if (choices.oneIn(boundOneIn)) {
            return action + choices.of("<2>.", "<3>.", "<0>.", "<2>.", "<3>.", "<0>.", "<*>.");
        }
        return (choices.oneIn(urgentOneIn) ? "_" : "") + action + ".";
    }

    /** Adds a definition in which @ stands for its new name. */
    private String define(String definition) {
        String name = "S" + names++;
        definitions.add(definition.replace("@", name) + ";\n");
        return name;
    }
}
