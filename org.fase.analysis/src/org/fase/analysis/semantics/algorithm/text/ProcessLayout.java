package org.fase.analysis.semantics.algorithm.text;

import java.util.List;
import java.util.stream.Collectors;

/** Puts the pieces of a process together, on one line if that is short. Each result can stand wherever a prefix can. */
final class ProcessLayout {
    private static final int SHORT = 76;

    private ProcessLayout() {}

    static String conditional(Snippet condition, String chosen, String otherwise) {
        String head = "if (" + condition.asCondition() + ") " + grouped(chosen);
        return head + (isShort(head + " else " + otherwise) ? " " : "\n") + "else " + otherwise;
    }

    /** @param head a prefix with its dot, or the head of a sum */
    static String then(String head, String rest) {
        return head + grouped(rest);
    }

    static String choice(List<String> summands) {
        List<String> grouped = summands.stream().map(ProcessLayout::grouped).toList();
        if (grouped.size() == 1) {
            return grouped.get(0);
        }
        return parenthesised(String.join(isShort(String.join(" + ", grouped)) ? " + " : "\n+ ", grouped));
    }

    static String definition(String head, String body) {
        return head + (isShort(body) ? " = " + body : " =\n" + indented(body)) + ";";
    }

    /** The grammar needs no parentheses around a conditional, but a reader does. */
    private static String grouped(String process) {
        return process.startsWith("if (") ? parenthesised(process) : process;
    }

    private static String parenthesised(String process) {
        return isShort(process) ? "(" + process + ")" : "(\n" + indented(process) + ")";
    }

    private static boolean isShort(String text) {
        return text.length() <= SHORT && !text.contains("\n");
    }

    private static String indented(String text) {
        return text.lines().map(line -> "    " + line).collect(Collectors.joining("\n"));
    }
}
