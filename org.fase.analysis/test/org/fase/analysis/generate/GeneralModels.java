package org.fase.analysis.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Models with every operator in every position: processes P and Q, and an observer O. */
public final class GeneralModels {
    private static final List<String> VISIBLE = List.of("a", "b", "c(0)", "c(1)");
    private static final List<String> COMPONENTS = List.of("K", "L", "M(0)", "M(1)");

    private final Choices choices;
    private final List<String> visible;
    private final int urgentOneIn;
    /** How rare the forms are that the paper does not have. */
    private final int extensionOneIn;

    private int variables;

    private GeneralModels(Choices choices) {
        this.choices = choices;
        this.visible = VISIBLE.subList(0, choices.between(2, VISIBLE.size()));
        this.urgentOneIn = choices.of(List.of(1000, 8, 3, 2));
        this.extensionOneIn = choices.of(List.of(1000, 8, 3));
    }

    public static String text(Choices choices) {
        GeneralModels models = new GeneralModels(choices);
        String process = models.composed(choices.between(1, 3));
        return String.join(
                ";\n",
                "P = " + process,
                "Q = " + models.relativeOf(process),
                "O = " + models.observer(choices.between(0, 3)),
                "K = " + models.guarded(2, COMPONENTS),
                "L = " + models.guarded(1, COMPONENTS),
                "M(i) = c(i).M(other(i)) + if (i == 0) " + models.guarded(1, COMPONENTS),
                "const Wait = [2, 0, 3, 1]",
                "const other(i) = i == 0 ? 1 : abs(i - 1)",
                "set Both = {a, c(0..1)};\n");
    }

    /** Mostly the same process with one prefix's urgency changed, as unrelated ones differ at once. */
    private String relativeOf(String process) {
        return switch (choices.below(5)) {
            case 0 -> process.replaceFirst("_", "");
            case 1 -> process.replaceFirst("(?<!_)\\b(a|b|tau)\\.", "_$0");
            case 2 -> choices.of("tau.", "_tau.") + process;
            case 3 -> "(" + process + " + " + composed(1) + ")";
            default -> composed(2);
        };
    }

    /** No recursion passes these operators, so the process has finitely many states. */
    private String composed(int depth) {
        if (depth == 0) {
            return choices.oneIn(2) ? "(" + guarded(1, COMPONENTS) + ")" : choices.of(COMPONENTS);
        }
        String first = composed(depth - 1);
        if (choices.oneIn(extensionOneIn)) {
            return choices.oneIn(2) ? read(first) : family(first);
        }
        return switch (choices.below(10)) {
            case 0 -> "(" + action() + "." + first + ")";
            case 1 -> "(" + first + " + " + composed(depth - 1) + ")";
            case 2, 3 -> "(" + first + relabelling() + ")";
            case 4 -> "(" + first + parallel() + composed(0) + parallel() + composed(0) + ")";
            case 5 ->
                "(" + choices.of("sum", "par", "par{a}") + "(j : 0.." + choices.of("1", "0", "-1") + ") c(j)."
                        + first.replace("j", "k" + variables++) + ")";
            case 6 -> "((" + first + parallel() + composed(depth - 1) + ") / " + set() + ")";
            default -> "(" + first + parallel() + composed(depth - 1) + ")";
        };
    }

    /** A sequential term that passes a prefix before any of the names. */
    private String guarded(int depth, List<String> names) {
        if (depth > 0 && choices.oneIn(extensionOneIn)) {
            return read(guarded(depth - 1, names));
        }
        return switch (depth == 0 ? 0 : choices.below(8)) {
            case 1, 2, 3 -> "(" + guarded(depth - 1, names) + " + " + guarded(depth - 1, names) + ")";
            case 4 -> action() + "." + guarded(depth - 1, names);
            case 5 -> recursion(depth, names);
            case 6 -> choices.oneIn(3) ? "(" + guarded(depth - 1, names) + ")" + relabelling() : guarded(0, names);
            default -> action() + "." + (choices.oneIn(8) ? "nil" : choices.of(names));
        };
    }

    private String read(String body) {
        return "(" + urgency() + "{" + choices.of(choices.of(visible), "Both", "b, c(0..1)") + "} |> " + body + ")";
    }

    /** Several indices, or sets that are shared, around a body that has two operands at most. */
    private String family(String body) {
        String i = "u" + variables++;
        String ranges = choices.of("(@ : 0..1)", "(@ : 0..1, v@ : @..0)", "(@ : 0..0, v@ : 0..1)");
        String head = choices.of(
                "sum" + ranges,
                "par{a}" + ranges,
                "par" + ranges + " sharing {a, c(@)}",
                "par{b}" + ranges + " sharing {c(@..1)}",
                "par" + ranges + " sharing {c(0..@), a}");
        return ("(" + head + " (c(@)<Wait[@]>.c(1 - @) + c(1 - @).").replace("@", i) + body + "))";
    }

    private String recursion(int depth, List<String> names) {
        String variable = "X" + variables++;
        List<String> inner = new ArrayList<>(List.of(variable, variable, variable));
        inner.addAll(names);
        return "(rec " + variable + ". (" + action() + "." + variable + " + " + guarded(depth - 1, inner) + "))";
    }

    /** It mostly accepts whatever comes, so that it often succeeds. */
    private String observer(int depth) {
        if (depth == 0) {
            return urgency() + "omega";
        }
        String next = observer(depth - 1);
        return switch (choices.below(4)) {
            case 0 -> "(" + action() + "." + next + " + " + urgency() + "tau.omega)";
            case 1 -> "(" + next + " ||{omega} " + action() + "." + observer(0) + ")";
            default ->
                visible.stream()
                        .map(action -> urgency() + action + "." + (choices.oneIn(2) ? next : observer(0)))
                        .collect(Collectors.joining(" + ", "(", ")"));
        };
    }

    private String action() {
        String name = choices.oneIn(6) ? "tau" : choices.of(visible);
        return choices.oneIn(extensionOneIn)
                ? name + "<" + choices.of("2", "0", "1", "Wait[2]", "min(Wait[1], 2)", "*") + ">"
                : urgency() + name;
    }

    private String urgency() {
        return choices.oneIn(urgentOneIn) ? "_" : "";
    }

    private String parallel() {
        return choices.oneIn(4) ? choices.of(" ||| ", " || ") : " ||" + set() + " ";
    }

    private String set() {
        return choices.oneIn(5)
                ? choices.of("{Both}", "{c(*)}", "{b, c(*)}")
                : "{" + choices.of(visible) + (choices.oneIn(2) ? ", " + choices.of(visible) : "") + "}";
    }

    private String relabelling() {
        if (choices.oneIn(2)) {
            return " / " + set();
        }
        if (choices.oneIn(extensionOneIn)) {
            return choices.of(
                    "[c(*) -> a]",
                    "[Both -> b]",
                    "[c(*) -> c(0), a -> c(1)]",
                    "[c(d : 0..1) -> c(1 - d)]",
                    "[c(1..5) -> b, c(0) -> tau]");
        }
        int first = choices.below(visible.size());
        return IntStream.range(0, choices.between(1, 2))
                .mapToObj(offset -> visible.get((first + offset) % visible.size()) + " -> "
                        + (choices.oneIn(6) ? "tau" : choices.of(visible)))
                .collect(Collectors.joining(", ", "[", "]"));
    }
}
