package org.fase.dsl.eval;

import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Arithmetic;
import org.fase.dsl.pafas.ArithmeticOperator;
import org.fase.dsl.pafas.Comparison;
import org.fase.dsl.pafas.Conjunction;
import org.fase.dsl.pafas.Disjunction;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.Literal;
import org.fase.dsl.pafas.Minus;
import org.fase.dsl.pafas.Not;
import org.fase.dsl.pafas.Quantifier;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Ternary;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.BuiltIns;
import org.fase.dsl.syntax.ExpressionVisitor;

/** Reads an expression in n as a {@link LinearBound} that has the expression's value for every n. */
record LinearReading(Evaluator evaluator) implements ExpressionVisitor<LinearBound> {
    @Override
    public LinearBound literal(Literal literal) {
        return LinearBound.constant(literal.getValue());
    }

    @Override
    public LinearBound reference(Reference reference) {
        return reference.getTarget() == BuiltIns.REQUESTS ? new LinearBound(1, 0, 1) : withoutN(reference);
    }

    @Override
    public LinearBound minus(Minus minus) {
        return combined(ArithmeticOperator.SUBTRACT, LinearBound.constant(0), visit(minus.getOperand()), minus);
    }

    @Override
    public LinearBound arithmetic(Arithmetic arithmetic) {
        LinearBound result = visit(arithmetic.getOperands().get(0));
        for (int i = 0; i < arithmetic.getOperators().size(); i++) {
            LinearBound operand = visit(arithmetic.getOperands().get(i + 1));
            result = combined(arithmetic.getOperators().get(i), result, operand, arithmetic);
        }
        return result;
    }

    @Override
    public LinearBound ternary(Ternary ternary) {
        for (int i = 0; i + 1 < ternary.getOperands().size(); i += 2) {
            requireWithoutN(ternary.getOperands().get(i));
        }
        return visit(new Evaluation(evaluator, Bindings.EMPTY, Store.EMPTY).chosen(ternary));
    }

    @Override
    public LinearBound comparison(Comparison comparison) {
        return withoutN(comparison);
    }

    @Override
    public LinearBound not(Not not) {
        return withoutN(not);
    }

    @Override
    public LinearBound conjunction(Conjunction conjunction) {
        return withoutN(conjunction);
    }

    @Override
    public LinearBound disjunction(Disjunction disjunction) {
        return withoutN(disjunction);
    }

    @Override
    public LinearBound quantifier(Quantifier quantifier) {
        return withoutN(quantifier);
    }

    private LinearBound combined(ArithmeticOperator operator, LinearBound left, LinearBound right, Expression text) {
        boolean divides = operator == ArithmeticOperator.DIVIDE || operator == ArithmeticOperator.REMAINDER;
        if (divides && right.equals(LinearBound.constant(0))) {
            throw evaluator.failure(Evaluation.DIVISION_BY_ZERO, text, Bindings.EMPTY);
        }
        try {
            if (left.isConstant() && right.isConstant()) {
                return LinearBound.constant(Evaluation.apply(operator, left.offset(), right.offset()));
            }
            return switch (operator) {
                case ADD -> sum(left, right, text);
                case SUBTRACT -> sum(left, right.negated(), text);
                case MULTIPLY -> left.isConstant() ? product(right, left, text) : product(left, right, text);
                case DIVIDE -> left.dividedBy(constantOf(right, text));
                case REMAINDER -> throw notLinear(text);
            };
        } catch (ArithmeticException overflow) {
            throw evaluator.failure(Evaluation.OVERFLOW, text, Bindings.EMPTY);
        }
    }

    private static LinearBound sum(LinearBound left, LinearBound right, Expression text) {
        if (left.isRounded() && right.isRounded()) {
            throw dividesEarly(text);
        }
        return left.plus(right);
    }

    private static LinearBound product(LinearBound bound, LinearBound other, Expression text) {
        long factor = constantOf(other, text);
        if (bound.isRounded() && (factor < -1 || factor > 1)) {
            throw dividesEarly(text);
        }
        return bound.times(factor);
    }

    private static long constantOf(LinearBound bound, Expression text) {
        if (!bound.isConstant()) {
            throw notLinear(text);
        }
        return bound.offset();
    }

    private LinearBound withoutN(Expression expression) {
        requireWithoutN(expression);
        return LinearBound.constant(evaluator.integer(expression, Bindings.EMPTY));
    }

    private static void requireWithoutN(Expression expression) {
        for (Reference reference : Contents.of(expression, Reference.class)) {
            if (reference.getTarget() == BuiltIns.REQUESTS) {
                throw notLinear(expression);
            }
        }
    }

    private static EvaluationException notLinear(Expression text) {
        return refusal(text, ". Write the bound like 2 * n + N, or (3 * n + 1) / 2.");
    }

    private static EvaluationException dividesEarly(Expression text) {
        return refusal(text, ", since '/' rounds down. Divide once, at the end: (3 * n + 1) / 2.");
    }

    private static EvaluationException refusal(Expression text, String advice) {
        return new EvaluationException(
                Wording.quote(Positions.text(text)) + " is not linear in n" + advice, Positions.of(text));
    }
}
