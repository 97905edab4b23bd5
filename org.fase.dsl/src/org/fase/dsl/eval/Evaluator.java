package org.fase.dsl.eval;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.graph.Dependencies;
import org.fase.dsl.pafas.Arithmetic;
import org.fase.dsl.pafas.ArithmeticOperator;
import org.fase.dsl.pafas.Comparison;
import org.fase.dsl.pafas.Conjunction;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Disjunction;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.Literal;
import org.fase.dsl.pafas.Minus;
import org.fase.dsl.pafas.Not;
import org.fase.dsl.pafas.Parameter;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Variable;
import org.fase.dsl.problem.NearestName;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;

/**
 * Evaluates the expressions of a model without errors, in exact 64-bit arithmetic whose division rounds down. It is
 * immutable, and recurses only on nesting. Its methods throw {@link EvaluationException}.
 */
public final class Evaluator {
    private static final String OVERFLOW = "Integer overflow (beyond 64 bits)";

    private final Map<Constant, Long> values = new IdentityHashMap<>();
    /** A constant without a value is an error only where it is used. */
    private final Map<Constant, EvaluationException> failures = new IdentityHashMap<>();

    /**
     * Computes the constants, each after those it uses.
     *
     * @throws IllegalArgumentException if an override names no constant
     */
    public Evaluator(Collection<Constant> constants, Map<String, Long> overrides) {
        requireKnown(overrides.keySet(), constants);
        for (List<Constant> component : dependencies(constants).components()) {
            Constant constant = component.get(0);
            Long override = overrides.get(constant.getName());
            try {
                values.put(constant, override != null ? override : integer(constant.getValue(), Bindings.EMPTY));
            } catch (EvaluationException failure) {
                failures.put(constant, failure);
            }
        }
    }

    public long constant(Constant constant) {
        Long value = values.get(constant);
        if (value != null) {
            return value;
        }
        if (failures.containsKey(constant)) {
            throw failures.get(constant);
        }
        throw new IllegalArgumentException("'" + constant.getName() + "' has no value.");
    }

    public long integer(Expression expression, Bindings bindings) {
        if (expression instanceof Reference reference) {
            return variable(reference.getTarget(), bindings);
        }
        if (expression instanceof Literal literal) {
            return literal.getValue();
        }
        if (expression instanceof Arithmetic arithmetic) {
            return arithmetic(arithmetic, bindings);
        }
        long operand = integer(((Minus) expression).getOperand(), bindings);
        if (operand == Long.MIN_VALUE) {
            throw failure(OVERFLOW, expression, bindings);
        }
        return -operand;
    }

    public boolean condition(Expression expression, Bindings bindings) {
        if (expression instanceof Comparison comparison) {
            return comparison(comparison, bindings);
        }
        if (expression instanceof Conjunction conjunction) {
            return !someIs(false, conjunction.getOperands(), bindings);
        }
        if (expression instanceof Disjunction disjunction) {
            return someIs(true, disjunction.getOperands(), bindings);
        }
        return !condition(((Not) expression).getOperand(), bindings);
    }

    private long variable(Variable variable, Bindings bindings) {
        return variable instanceof Parameter parameter ? bindings.valueOf(parameter) : constant((Constant) variable);
    }

    private long arithmetic(Arithmetic arithmetic, Bindings bindings) {
        List<Expression> operands = arithmetic.getOperands();
        List<ArithmeticOperator> operators = arithmetic.getOperators();
        long result = integer(operands.get(0), bindings);
        for (int i = 0; i < operators.size(); i++) {
            long operand = integer(operands.get(i + 1), bindings);
            try {
                result = apply(operators.get(i), result, operand);
            } catch (ArithmeticException cause) {
                throw failure(operand == 0 ? "Division by zero" : OVERFLOW, arithmetic, bindings);
            }
        }
        return result;
    }

    private static long apply(ArithmeticOperator operator, long left, long right) {
        return switch (operator) {
            case ADD -> Math.addExact(left, right);
            case SUBTRACT -> Math.subtractExact(left, right);
            case MULTIPLY -> Math.multiplyExact(left, right);
            // floorDiv silently wraps the least integer divided by -1.
            case DIVIDE -> right == -1 ? Math.negateExact(left) : Math.floorDiv(left, right);
            case REMAINDER -> Math.floorMod(left, right);
        };
    }

    private boolean comparison(Comparison comparison, Bindings bindings) {
        long left = integer(comparison.getLeft(), bindings);
        long right = integer(comparison.getRight(), bindings);
        return switch (comparison.getOperator()) {
            case EQUAL -> left == right;
            case UNEQUAL -> left != right;
            case LESS -> left < right;
            case AT_MOST -> left <= right;
            case GREATER -> left > right;
            case AT_LEAST -> left >= right;
        };
    }

    private boolean someIs(boolean wanted, List<Expression> conditions, Bindings bindings) {
        for (int i = 0; i < conditions.size(); i++) {
            if (condition(conditions.get(i), bindings) == wanted) {
                return true;
            }
        }
        return false;
    }

    private EvaluationException failure(String cause, Expression expression, Bindings bindings) {
        Set<String> circumstances = new LinkedHashSet<>();
        if (bindings != Bindings.EMPTY) {
            circumstances.add(bindings.toString());
        }
        for (Reference reference : Contents.of(expression, Reference.class)) {
            if (reference.getTarget() instanceof Constant constant && values.containsKey(constant)) {
                circumstances.add(constant.getName() + " = " + values.get(constant));
            }
        }
        String where = circumstances.isEmpty() ? "" : ", with " + String.join(", ", circumstances);
        return new EvaluationException(
                cause + " in " + Wording.quote(Positions.text(expression)) + where + ".", Positions.of(expression));
    }

    private static Dependencies<Constant> dependencies(Collection<Constant> constants) {
        Dependencies<Constant> dependencies = new Dependencies<>();
        for (Constant constant : constants) {
            dependencies.add(constant);
            for (Reference reference : Contents.of(constant, Reference.class)) {
                dependencies.add(constant, (Constant) reference.getTarget());
            }
        }
        return dependencies;
    }

    private static void requireKnown(Set<String> names, Collection<Constant> constants) {
        Set<String> known = new LinkedHashSet<>();
        for (Constant constant : constants) {
            known.add(constant.getName());
        }
        for (String name : names) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException("The model has no constant " + Wording.quote(name) + "."
                        + NearestName.hint(NearestName.of(name, known)));
            }
        }
    }
}
