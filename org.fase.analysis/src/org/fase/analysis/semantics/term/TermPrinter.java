package org.fase.analysis.semantics.term;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;

/** Prints a state as .pafas text that denotes that state, with the user's names where they fit. An algorithm is told by its parts. */
public final class TermPrinter {
    /** Longer text is cut: each of the 10,000 states of a long chain would otherwise repeat the rest of it. */
    private static final int MAX_LENGTH = 4000;

    /** Where a term stands. */
    private enum Placing {
        TOP,
        LEFT_OF_CHOICE,
        LEFT_OF_PARALLEL,
        AFTER_OPERATOR,
        AFTER_READ,
        BEFORE_RELABELLING
    }

    /** A term yet to be printed. Under a prefix it is not active, and a name would denote another term than its body. */
    private record Operand(Term term, Placing place, boolean active) {}

    private TermPrinter() {}

    public static String print(Term state) {
        StringBuilder text = new StringBuilder();
        Deque<Object> pending = new ArrayDeque<>();
        pending.push(new Operand(state, Placing.TOP, true));
        while (!pending.isEmpty() && text.length() <= MAX_LENGTH) {
            Object next = pending.pop();
            if (next instanceof Operand operand) {
                List<Object> parts = partsOf(operand);
                for (int index = parts.size() - 1; index >= 0; index--) {
                    pending.push(parts.get(index));
                }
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

    private static List<Object> partsOf(Operand operand) {
        Term term = operand.term();
        Term inner = TermShape.withoutRelabelling(term);
        if (Narration.isNarrated(inner)) {
            String state = Narration.of(inner).orElseThrow();
            String relabelling = term instanceof Relabelled relabelled
                    ? relabelled.function().toString()
                    : "";
            return List.of(
                    operand.place() == Placing.TOP && relabelling.isEmpty() ? state : "{" + state + "}" + relabelling);
        }
        Term shown = operand.active() && term.name != null ? term.name : term;
        return shown.accept(new Parts(operand.place(), operand.active()));
    }

    /**
     * The pieces of text and the operands that a term is written as. There are also parentheses where the grammar needs
     * none but a reader might group otherwise.
     */
    private record Parts(Placing place, boolean active) implements OperatorVisitor<List<Object>> {
        @Override
        public List<Object> nil() {
            return List.of("nil");
        }

        @Override
        public List<Object> prefix(Prefix prefix) {
            if (place == Placing.BEFORE_RELABELLING) {
                return parenthesised(prefix);
            }
            return List.of(
                    prefix.bound == 0 ? "_" : "",
                    prefix.action,
                    prefix.bound == Move.UNBOUNDED ? "<*>." : prefix.bound > 1 ? "<" + prefix.bound + ">." : ".",
                    new Operand(prefix.next, Placing.AFTER_OPERATOR, false));
        }

        @Override
        public List<Object> read(ReadPrefix read) {
            if (place != Placing.TOP && place != Placing.AFTER_READ) {
                return parenthesised(read);
            }
            return List.of(
                    read.urgent ? "_" : "",
                    read.actions.stream().map(Action::toString).collect(Collectors.joining(", ", "{", "} |> ")),
                    new Operand(read.body, Placing.AFTER_READ, active));
        }

        @Override
        public List<Object> choice(Choice choice) {
            return infix(choice, Placing.LEFT_OF_CHOICE, " + ");
        }

        @Override
        public List<Object> parallel(Parallel parallel) {
            return infix(
                    parallel,
                    Placing.LEFT_OF_PARALLEL,
                    " " + parallel.synchronised().operator() + " ");
        }

        @Override
        public List<Object> relabelled(Relabelled relabelled) {
            if (place == Placing.BEFORE_RELABELLING) {
                return parenthesised(relabelled);
            }
            return List.of(
                    new Operand(relabelled.operand(), Placing.BEFORE_RELABELLING, active), relabelled.function());
        }

        @Override
        public List<Object> recursion(Recursion recursion) {
            if (place != Placing.TOP) {
                return parenthesised(recursion);
            }
            return List.of(
                    "rec " + recursion.variable + ". ", new Operand(recursion.body, Placing.AFTER_OPERATOR, false));
        }

        @Override
        public List<Object> variable(Variable variable) {
            return List.of(variable.variable);
        }

        @Override
        public List<Object> call(Call call) {
            return List.of(call.toString());
        }

        @Override
        public List<Object> error(UnfoldingError error) {
            return List.of(new Operand(error.written, place, false));
        }

        private List<Object> infix(Term term, Placing left, String operator) {
            if (place != Placing.TOP && place != left) {
                return parenthesised(term);
            }
            List<Term> operands = term.operands();
            return List.of(
                    new Operand(operands.get(0), left, active),
                    operator,
                    new Operand(operands.get(1), Placing.AFTER_OPERATOR, active));
        }

        private List<Object> parenthesised(Term term) {
            return List.of("(", new Operand(term, Placing.TOP, active), ")");
        }
    }
}
