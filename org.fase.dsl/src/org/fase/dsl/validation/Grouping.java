package org.fase.dsl.validation;

import java.util.List;
import org.fase.dsl.pafas.Choice;
import org.fase.dsl.pafas.Conditional;
import org.fase.dsl.pafas.Indexed;
import org.fase.dsl.pafas.Parallel;
import org.fase.dsl.pafas.Prefix;
import org.fase.dsl.pafas.Read;
import org.fase.dsl.pafas.Recursion;
import org.fase.dsl.pafas.Term;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.source.Positions;

/** Asks for parentheses where a reader might group a term otherwise than the grammar does. */
final class Grouping {
    private Grouping() {}

    static void check(Choice choice, ModelProblems problems) {
        for (Term summand : choice.getSummands()) {
            if (summand instanceof Parallel) {
                problems.warning(
                        Codes.UNCLEAR_GROUPING,
                        "A parallel operator binds tighter than '+'. Add parentheses to show what you mean:"
                                + " P + (Q || R), as it is read now, or (P + Q) || R.",
                        Positions.of(summand));
            }
        }
        checkRecursions(choice.getSummands(), "+", problems);
    }

    static void check(Parallel parallel, ModelProblems problems) {
        checkRecursions(parallel.getOperands(), "||", problems);
    }

    private static void checkRecursions(List<Term> operands, String operator, ModelProblems problems) {
        for (Term operand : operands.subList(0, operands.size() - 1)) {
            Term tail = operand;
            while (tail != null && !(tail instanceof Recursion)) {
                tail = openEnd(tail);
            }
            if (tail instanceof Recursion recursion) {
                String head = "rec " + recursion.getName() + ". ";
                problems.warning(
                        Codes.UNCLEAR_GROUPING,
                        "This 'rec' ends at the next '" + operator + "'. Add parentheses to show what you mean: ("
                                + head + "P) " + operator + " Q, as it is read now, or " + head + "(P " + operator
                                + " Q).",
                        Positions.of(recursion));
            }
        }
    }

    /** The part that a term ends with if no bracket closes it, or null. */
    private static Term openEnd(Term term) {
        if (term instanceof Conditional conditional) {
            List<Term> branches = conditional.getBranches();
            return conditional.getOtherwise() != null ? conditional.getOtherwise() : branches.get(branches.size() - 1);
        }
        if (term instanceof Indexed indexed) {
            return indexed.getBody();
        }
        if (term instanceof Read read) {
            return read.getBody();
        }
        return term instanceof Prefix prefix ? prefix.getNext() : null;
    }
}
