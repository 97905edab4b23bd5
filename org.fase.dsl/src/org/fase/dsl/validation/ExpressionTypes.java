package org.fase.dsl.validation;

import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.pafas.Comparison;
import org.fase.dsl.pafas.Conditional;
import org.fase.dsl.pafas.Conjunction;
import org.fase.dsl.pafas.Disjunction;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.Not;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;

/** Keeps conditions and numbers apart. An expression's form gives its type, and its container the type wanted. */
final class ExpressionTypes {
    private ExpressionTypes() {}

    static void check(Expression expression, ModelProblems problems) {
        boolean isCondition = expression instanceof Comparison || joinsConditions(expression);
        boolean wantsCondition =
                expression.eContainer() instanceof Conditional || joinsConditions(expression.eContainer());
        if (isCondition == wantsCondition || expression instanceof Reference name && name.getTarget() == null) {
            return;
        }
        if (isNegatedByMistake(expression)) {
            return;
        }
        if (problems.acceptsErrors()) {
            String written = Wording.quote(Positions.text(expression));
            String message = isCondition
                    ? "Expected a number, but " + written + " is a condition."
                    : "Expected a condition, but " + written + " is a number. Compare it, as in i != 0.";
            problems.error(Codes.TYPE_MISMATCH, message, Positions.of(expression));
        }
    }

    /** In {@code !i == 0} the operand of '!' is a number, but the negation is already reported as no number. */
    private static boolean isNegatedByMistake(Expression operand) {
        return operand.eContainer() instanceof Not not && not.eContainer() instanceof Comparison;
    }

    private static boolean joinsConditions(EObject element) {
        return element instanceof Conjunction || element instanceof Disjunction || element instanceof Not;
    }
}
