package org.fase.dsl.validation;

import java.util.Set;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.ActionStatement;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.SharedVariable;
import org.fase.dsl.parser.Spelling;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.Prefixes;

/** Explains the statements of other languages that the grammar of an algorithm reads as actions, such as {@code skip;}. */
final class ForeignStatements {
    private ForeignStatements() {}

    /** @param observed the names in sets, counters and assertions, which show that an action is meant */
    static void warn(Action action, Set<String> observed, ModelProblems problems) {
        String advice = Prefixes.isPlain(action) && !observed.contains(action.getName()) ? advice(action) : "";
        if (!advice.isEmpty()) {
            problems.warning(
                    Codes.FOREIGN_NOTATION,
                    Wording.quote(action.getName())
                            + " is no keyword, so this is just a visible action, and takes a step. " + advice,
                    Positions.ofName(action),
                    action.getName().equals("skip") ? new String[] {Spelling.TAU} : new String[0]);
        }
    }

    /** Reports an action whose one index is a condition, if its name tells what was meant. Returns whether it does. */
    static boolean reportTest(Action action, ModelProblems problems) {
        if (!(action.eContainer() instanceof ActionStatement)
                || action.getIndices().size() != 1) {
            return false;
        }
        switch (action.getName()) {
            case "assert" -> problems.error(Codes.FOREIGN_NOTATION, Wording.NO_ASSERT, Positions.ofName(action));
            case "when", "wait", "wait_until", "waitUntil", "waitfor", "waitFor" ->
                problems.error(
                        Codes.FOREIGN_NOTATION,
                        "To wait for a condition, write await c;",
                        Positions.ofName(action),
                        "await");
            default -> {
                return false;
            }
        }
        return true;
    }

    private static String advice(Action action) {
        boolean isBare = action.getIndices().isEmpty();
        boolean takesVariable = action.getIndices().size() == 1
                && action.getIndices().get(0) instanceof Reference name
                && name.getTarget() instanceof SharedVariable;
        return switch (action.getName()) {
            case "skip" -> isBare ? "Write tau; for an invisible step, or nothing for none: a block may be empty." : "";
            case "continue", "return" -> isBare ? "To jump, put a label at the place and write goto label;" : "";
            case "od", "fi" -> isBare ? "A block ends with its '}'." : "";
            case "assert" -> isBare ? "" : Wording.NO_ASSERT;
            case "printf" -> Wording.NO_PRINT;
            case "wait", "signal" ->
                takesVariable
                        ? "A semaphore s is taken with atomic { await s > 0; s := s - 1; } and given with atomic { s := s + 1; }."
                        : "";
            default -> "";
        };
    }
}
