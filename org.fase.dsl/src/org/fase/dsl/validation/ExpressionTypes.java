package org.fase.dsl.validation;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.Arithmetic;
import org.fase.dsl.pafas.Assignment;
import org.fase.dsl.pafas.Await;
import org.fase.dsl.pafas.Booleans;
import org.fase.dsl.pafas.Channel;
import org.fase.dsl.pafas.ChannelReference;
import org.fase.dsl.pafas.Comparison;
import org.fase.dsl.pafas.ComparisonOperator;
import org.fase.dsl.pafas.Conditional;
import org.fase.dsl.pafas.Conjunction;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Disjunction;
import org.fase.dsl.pafas.EnumerationRange;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.IfStatement;
import org.fase.dsl.pafas.Literal;
import org.fase.dsl.pafas.Minus;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.Not;
import org.fase.dsl.pafas.Parameter;
import org.fase.dsl.pafas.Property;
import org.fase.dsl.pafas.Quantifier;
import org.fase.dsl.pafas.Range;
import org.fase.dsl.pafas.Receive;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Send;
import org.fase.dsl.pafas.StoredVariable;
import org.fase.dsl.pafas.Ternary;
import org.fase.dsl.pafas.Variable;
import org.fase.dsl.pafas.While;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Position;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.BuiltIns;
import org.fase.dsl.syntax.Conditions;
import org.fase.dsl.syntax.Types;

/** Keeps conditions and numbers apart. An expression's form gives its type, and its place the type wanted. */
final class ExpressionTypes {
    private enum Type {
        NUMBER,
        CONDITION,
        /** Another error hides the type, or the place takes both. */
        UNKNOWN;

        static Type of(Range range) {
            if (range instanceof EnumerationRange named && named.getTarget() == null) {
                return UNKNOWN;
            }
            return range instanceof Booleans ? CONDITION : NUMBER;
        }

        boolean conflictsWith(Type other) {
            return this != other && this != UNKNOWN && other != UNKNOWN;
        }

        String plural() {
            return this == NUMBER ? "numbers" : "conditions";
        }
    }

    private final Set<Named> doubtful;
    private final ModelProblems problems;

    ExpressionTypes(Set<Named> doubtful, ModelProblems problems) {
        this.doubtful = doubtful;
        this.problems = problems;
    }

    void check(Expression expression) {
        // The values of a ternary are checked with it, since its place tells which type they must have.
        if (expression.eContainer() instanceof Receive receive) {
            checkHolds(
                    (Reference) expression,
                    field(receive.getChannel(), receive.getTargets(), expression),
                    "this field");
        } else if (expression.eContainer() instanceof Assignment assignment && assignment.getTarget() == expression) {
            if (assignment.getChoices() != null) {
                checkHolds(assignment.getTarget(), Type.of(assignment.getChoices()), "the range of this 'any'");
            }
        } else if (!(expression.eContainer() instanceof Ternary)) {
            check(expression, wanted(expression.eContainer(), expression));
        }
    }

    private void checkHolds(Reference target, Type given, String source) {
        Type held = typeOf(target);
        if (held.conflictsWith(given)) {
            problems.error(
                    Codes.TYPE_MISMATCH,
                    Wording.quote(target.getTarget().getName()) + " holds " + held.plural() + ", but " + source
                            + " has " + given.plural() + ".",
                    Positions.of(target));
        }
    }

    private Type wanted(EObject place, Expression expression) {
        if (place instanceof Comparison comparison) {
            return compared(comparison);
        }
        if (place instanceof Assignment assignment) {
            return assignment.getTarget().getTarget() instanceof StoredVariable
                    ? typeOf(assignment.getTarget())
                    : Type.UNKNOWN;
        }
        if (place instanceof Reference call && call.getTarget() == null) {
            return Type.UNKNOWN;
        }
        if (place instanceof Send send) {
            return field(send.getChannel(), send.getFields(), expression);
        }
        if (place instanceof StoredVariable variable) {
            return Type.of(variable.getType());
        }
        boolean wantsCondition = place instanceof Conditional
                || place instanceof Conjunction
                || place instanceof Disjunction
                || place instanceof Not
                || place instanceof Quantifier
                || place instanceof IfStatement
                || place instanceof While
                || place instanceof Await
                || place instanceof Property property && Conditions.of(property).orElse(null) == expression;
        return wantsCondition ? Type.CONDITION : Type.NUMBER;
    }

    /** Of two sides that differ, a variable declared 'bool' is taken to be right, and otherwise the number. */
    private Type compared(Comparison comparison) {
        if (comparison.getOperator() != ComparisonOperator.EQUAL
                && comparison.getOperator() != ComparisonOperator.UNEQUAL) {
            return Type.NUMBER;
        }
        Type left = typeOf(comparison.getLeft());
        Type right = typeOf(comparison.getRight());
        if (!left.conflictsWith(right)) {
            return left == Type.UNKNOWN ? right : left;
        }
        Expression condition = left == Type.CONDITION ? comparison.getLeft() : comparison.getRight();
        return declarationOf(condition) == null ? Type.NUMBER : Type.CONDITION;
    }

    private Type field(ChannelReference use, List<? extends Expression> given, Expression one) {
        Channel channel = use.getTarget();
        return channel == null
                        || doubtful.contains(channel)
                        || channel.getFields().size() != given.size()
                ? Type.UNKNOWN
                : Type.of(channel.getFields().get(given.indexOf(one)));
    }

    private Type typeOf(Expression expression) {
        if (expression instanceof Ternary ternary) {
            return typeOf(ternary.getOperands().get(1));
        }
        if (!(expression instanceof Reference name)) {
            boolean isNumber =
                    expression instanceof Literal || expression instanceof Minus || expression instanceof Arithmetic;
            return isNumber ? Type.NUMBER : Type.CONDITION;
        }
        Variable target = name.getTarget();
        if (target == null || doubtful.contains(target) || target instanceof Parameter && Types.isCondition(target)) {
            return Type.UNKNOWN;
        }
        if (target instanceof StoredVariable variable) {
            return Type.of(variable.getType());
        }
        return Types.isCondition(target) ? Type.CONDITION : Type.NUMBER;
    }

    private void check(Expression expression, Type wanted) {
        if (expression instanceof Ternary ternary) {
            List<Expression> operands = ternary.getOperands();
            for (int i = 0; i < operands.size(); i++) {
                check(operands.get(i), i % 2 == 0 && i + 1 < operands.size() ? Type.CONDITION : wanted);
            }
        } else if (typeOf(expression).conflictsWith(wanted)
                && !isReportedNearby(expression)
                && problems.acceptsErrors()) {
            if (wanted == Type.NUMBER) {
                reportCondition(expression);
            } else {
                reportNumber(expression);
            }
        }
    }

    /** One slip makes both an operator and its operand wrong in {@code !i == 0}, and in {@code flag := flag + 1}. */
    private boolean isReportedNearby(Expression expression) {
        if (expression.eContainer() instanceof Not not) {
            EObject place = not.eContainer();
            if (!(place instanceof Ternary) && wanted(place, not) == Type.NUMBER) {
                return true;
            }
        }
        return expression instanceof Arithmetic arithmetic
                && arithmetic.getOperands().stream().anyMatch(operand -> typeOf(operand) == Type.CONDITION);
    }

    private void reportCondition(Expression condition) {
        if (condition.eContainer() instanceof Action action && ForeignStatements.reportTest(action, problems)) {
            return;
        }
        String message = "Expected a number, but " + Wording.quote(Positions.text(condition)) + " is a condition.";
        Position position = Positions.of(condition);
        if (condition instanceof Reference name && BuiltIns.contains(name.getTarget())) {
            String number = name.getTarget() == BuiltIns.TRUE ? "1" : "0";
            String advice =
                    " Only a variable or field of type 'bool' holds one. Elsewhere write 1 for true and 0 for false.";
            problems.error(Codes.TYPE_MISMATCH, message + advice, position, number);
        } else if (declarationOf(condition) != null) {
            problems.error(Codes.TYPE_MISMATCH, message + " It is declared 'bool'.", position);
        } else {
            String advice =
                    condition.eContainer() instanceof Constant ? " A 'const' gives an integer: write c ? 1 : 0." : "";
            problems.error(Codes.TYPE_MISMATCH, message + advice, position);
        }
    }

    private void reportNumber(Expression number) {
        String message = "Expected a condition, but " + Wording.quote(Positions.text(number)) + " is a number.";
        if (number instanceof Literal literal && literal.getValue() <= 1) {
            String truth = literal.getValue() == 1 ? "true" : "false";
            problems.error(Codes.TYPE_MISMATCH, message + " Write " + truth + ".", Positions.of(number), truth);
        } else {
            problems.error(Codes.TYPE_MISMATCH, message + " Compare it, as in i != 0.", Positions.of(number));
        }
    }

    /** The variable that the expression is just the name or an element of, or null. */
    private static StoredVariable declarationOf(Expression expression) {
        return expression instanceof Reference name && name.getTarget() instanceof StoredVariable variable
                ? variable
                : null;
    }
}
