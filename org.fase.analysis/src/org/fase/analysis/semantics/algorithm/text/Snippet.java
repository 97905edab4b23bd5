package org.fase.analysis.semantics.algorithm.text;

import java.util.List;
import java.util.stream.Collectors;

/** The text of an expression, which knows where it needs parentheses. */
record Snippet(String text, Binding binding, boolean isCondition) {
    /** Loosest first. */
    enum Binding {
        TERNARY,
        DISJUNCTION,
        CONJUNCTION,
        COMPARISON,
        SUM,
        PRODUCT,
        FACTOR
    }

    static final Snippet ZERO = number("0");
    static final Snippet ONE = number("1");

    /** A name, a call or a number. */
    static Snippet number(String text) {
        return new Snippet(text, Binding.FACTOR, false);
    }

    static Snippet compare(Snippet left, String operator, Snippet right) {
        return new Snippet(
                left.asNumber().within(Binding.SUM) + " " + operator + " "
                        + right.asNumber().within(Binding.SUM),
                Binding.COMPARISON,
                true);
    }

    static Snippet anyOf(List<Snippet> conditions) {
        return joined(conditions, " || ", Binding.DISJUNCTION);
    }

    static Snippet allOf(List<Snippet> conditions) {
        return joined(conditions, " && ", Binding.CONJUNCTION);
    }

    static Snippet choose(Snippet condition, Snippet chosen, Snippet otherwise) {
        boolean givesCondition = chosen.isCondition && otherwise.isCondition;
        return new Snippet(
                condition.asCondition().within(Binding.DISJUNCTION) + " ? "
                        + (givesCondition ? chosen : chosen.asNumber()).within(Binding.DISJUNCTION) + " : "
                        + (givesCondition ? otherwise : otherwise.asNumber()),
                Binding.TERNARY,
                givesCondition);
    }

    /** As {@code name(a, b)}, or the name alone. Parameters and indices are numbers, so a condition becomes 1 or 0. */
    static String call(String name, List<Snippet> arguments) {
        return arguments.isEmpty()
                ? name
                : arguments.stream()
                        .map(argument -> argument.asNumber().text)
                        .collect(Collectors.joining(", ", name + "(", ")"));
    }

    Snippet asNumber() {
        return isCondition ? choose(this, ONE, ZERO) : this;
    }

    Snippet asCondition() {
        return isCondition ? this : compare(this, "==", ONE);
    }

    Snippet plusOne() {
        return new Snippet(within(Binding.SUM) + " + 1", Binding.SUM, false);
    }

    /** As an operand that must bind at least so tightly. */
    String within(Binding needed) {
        return binding.compareTo(needed) < 0 ? "(" + text + ")" : text;
    }

    @Override
    public String toString() {
        return text;
    }

    private static Snippet joined(List<Snippet> conditions, String operator, Binding binding) {
        return conditions.size() == 1
                ? conditions.get(0).asCondition()
                : new Snippet(
                        conditions.stream()
                                .map(each -> each.asCondition().within(binding))
                                .collect(Collectors.joining(operator)),
                        binding,
                        true);
    }
}
