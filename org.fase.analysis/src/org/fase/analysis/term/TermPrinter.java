package org.fase.analysis.term;

import java.util.ArrayDeque;
import java.util.Deque;

/** Prints a state as .pafas text that denotes that state, with the user's names where they fit. */
public final class TermPrinter {
    /** Longer text is cut: each of the 10,000 states of a long chain would otherwise repeat the rest of it. */
    private static final int MAX_LENGTH = 4000;

    /** From the loosest binding to the tightest. */
    private enum Level {
        TOP,
        CHOICE,
        PARALLEL,
        PREFIX,
        POSTFIX,
        ATOM
    }

    /** A term yet to be printed. Under a prefix a name would denote another term than its body does. */
    private record Operand(Term term, Level context, boolean active) {}

    private final Deque<Object> pending = new ArrayDeque<>();

    private TermPrinter() {}

    public static String print(Term state) {
        TermPrinter printer = new TermPrinter();
        StringBuilder text = new StringBuilder();
        printer.pending.push(new Operand(state, Level.TOP, true));
        while (!printer.pending.isEmpty() && text.length() <= MAX_LENGTH) {
            Object next = printer.pending.pop();
            if (next instanceof Operand operand) {
                printer.expand(operand);
            } else {
                text.append(next);
            }
        }
        if (text.length() > MAX_LENGTH) {
            text.setLength(Character.isLowSurrogate(text.charAt(MAX_LENGTH)) ? MAX_LENGTH - 1 : MAX_LENGTH);
            text.append("...");
        }
        return text.toString();
    }

    private void expand(Operand operand) {
        boolean active = operand.active();
        Term term = active && operand.term().name != null ? operand.term().name : operand.term();
        if (needsParentheses(term, operand.context())) {
            push("(", new Operand(term, Level.TOP, active), ")");
        } else if (term instanceof Choice choice) {
            push(
                    new Operand(choice.left, Level.CHOICE, active),
                    " + ",
                    new Operand(choice.right, Level.PREFIX, active));
        } else if (term instanceof Parallel parallel) {
            push(
                    new Operand(parallel.left, Level.PARALLEL, active),
                    " " + parallel.synchronised().operator() + " ",
                    new Operand(parallel.right, Level.PREFIX, active));
        } else if (term instanceof Prefix prefix) {
            push((prefix.urgent ? "_" : "") + prefix.action + ".", new Operand(prefix.next, Level.PREFIX, false));
        } else if (term instanceof Relabelled relabelled) {
            push(new Operand(relabelled.operand(), Level.ATOM, active), relabelled.function());
        } else if (term instanceof Recursion recursion) {
            push("rec " + recursion.variable + ". ", new Operand(recursion.body, Level.PREFIX, false));
        } else if (term instanceof Variable variable) {
            push(variable.variable);
        } else if (term instanceof Call) {
            push(term.toString());
        } else {
            push(term instanceof Nil ? "nil" : "<undefined>");
        }
    }

    /** Also where the grammar needs none but a reader might group otherwise. */
    private static boolean needsParentheses(Term term, Level context) {
        if (context == Level.TOP) {
            return false;
        }
        if (term instanceof Choice) {
            return context != Level.CHOICE;
        }
        if (term instanceof Parallel) {
            return context != Level.PARALLEL;
        }
        return term instanceof Recursion
                || context == Level.ATOM && (term instanceof Prefix || term instanceof Relabelled);
    }

    private void push(Object... parts) {
        for (int index = parts.length - 1; index >= 0; index--) {
            pending.push(parts[index]);
        }
    }
}
