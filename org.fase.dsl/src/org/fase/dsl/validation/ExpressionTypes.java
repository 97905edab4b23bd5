package org.fase.dsl.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.pafas.Arithmetic;
import org.fase.dsl.pafas.Assignment;
import org.fase.dsl.pafas.Await;
import org.fase.dsl.pafas.Booleans;
import org.fase.dsl.pafas.Channel;
import org.fase.dsl.pafas.Comparison;
import org.fase.dsl.pafas.ComparisonOperator;
import org.fase.dsl.pafas.Conditional;
import org.fase.dsl.pafas.Conjunction;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Disjunction;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.IfStatement;
import org.fase.dsl.pafas.Literal;
import org.fase.dsl.pafas.Minus;
import org.fase.dsl.pafas.Not;
import org.fase.dsl.pafas.Property;
import org.fase.dsl.pafas.Quantifier;
import org.fase.dsl.pafas.Receive;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Send;
import org.fase.dsl.pafas.StoredVariable;
import org.fase.dsl.pafas.Ternary;
import org.fase.dsl.pafas.While;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.Conditions;
import org.fase.dsl.syntax.ExpressionVisitor;
import org.fase.dsl.syntax.Types;

/** Keeps conditions and numbers apart. An expression's form gives its type, and its place the type wanted. */
final class ExpressionTypes implements ExpressionVisitor<Boolean> {
    private static final ExpressionTypes IS_CONDITION = new ExpressionTypes();

    private ExpressionTypes() {}

    static void check(Expression expression, ModelProblems problems) {
        // The values of a ternary are checked with it, since its place tells which type they must have.
        if (!(expression.eContainer() instanceof Ternary)) {
            EObject place = expression.eContainer();
            check(expression, wantsCondition(place, expression), problems);
        }
    }

    private static boolean wantsCondition(EObject place, Expression expression) {
        if (place instanceof Comparison comparison) {
            return (comparison.getOperator() == ComparisonOperator.EQUAL
                            || comparison.getOperator() == ComparisonOperator.UNEQUAL)
                    && IS_CONDITION.visit(comparison.getLeft())
                    && IS_CONDITION.visit(comparison.getRight());
        }
        if (place instanceof Assignment assignment) {
            return IS_CONDITION.visit(assignment.getTarget());
        }
        if (place instanceof Receive) {
            return IS_CONDITION.visit(expression);
        }
        if (place instanceof Send send) {
            Channel channel = send.getChannel().getTarget();
            int field = send.getFields().indexOf(expression);
            return channel != null
                    && field < channel.getFields().size()
                    && channel.getFields().get(field) instanceof Booleans;
        }
        return place instanceof Conditional
                || place instanceof Conjunction
                || place instanceof Disjunction
                || place instanceof Not
                || place instanceof Quantifier
                || place instanceof IfStatement
                || place instanceof While
                || place instanceof Await
                || place instanceof StoredVariable variable && Types.isCondition(variable)
                || place instanceof Property property && Conditions.of(property).orElse(null) == expression;
    }

    private static void check(Expression expression, boolean wantsCondition, ModelProblems problems) {
        if (expression instanceof Ternary ternary) {
            List<Expression> operands = ternary.getOperands();
            for (int i = 0; i < operands.size(); i++) {
                check(operands.get(i), wantsCondition || i % 2 == 0 && i + 1 < operands.size(), problems);
            }
            return;
        }
        boolean isCondition = IS_CONDITION.visit(expression);
        boolean isUnknown = expression instanceof Reference name && name.getTarget() == null;
        if (isCondition != wantsCondition
                && !isUnknown
                && !isNegatedByMistake(expression)
                && problems.acceptsErrors()) {
            String written = Wording.quote(Positions.text(expression));
            String message = isCondition
                    ? "Expected a number, but " + written + " is a condition." + asNumber(expression)
                    : "Expected a condition, but " + written + " is a number. Compare it, as in i != 0.";
            problems.error(Codes.TYPE_MISMATCH, message, Positions.of(expression));
        }
    }

    private static String asNumber(Expression condition) {
        return condition.eContainer() instanceof Constant ? " A 'const' gives an integer: write c ? 1 : 0." : "";
    }

    /** In {@code !i == 0} the operand of '!' is a number, but the negation is already reported as no number. */
    private static boolean isNegatedByMistake(Expression operand) {
        return operand.eContainer() instanceof Not not && not.eContainer() instanceof Comparison;
    }

    @Override
    public Boolean literal(Literal literal) {
        return false;
    }

    @Override
    public Boolean reference(Reference reference) {
        return reference.getTarget() != null && Types.isCondition(reference.getTarget());
    }

    @Override
    public Boolean quantifier(Quantifier quantifier) {
        return true;
    }

    @Override
    public Boolean minus(Minus minus) {
        return false;
    }

    @Override
    public Boolean arithmetic(Arithmetic arithmetic) {
        return false;
    }

    @Override
    public Boolean comparison(Comparison comparison) {
        return true;
    }

    @Override
    public Boolean not(Not not) {
        return true;
    }

    @Override
    public Boolean conjunction(Conjunction conjunction) {
        return true;
    }

    @Override
    public Boolean disjunction(Disjunction disjunction) {
        return true;
    }

    @Override
    public Boolean ternary(Ternary ternary) {
        return visit(ternary.getOperands().get(1));
    }
}
