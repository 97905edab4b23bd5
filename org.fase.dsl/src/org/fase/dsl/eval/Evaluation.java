package org.fase.dsl.eval;

import java.util.List;
import java.util.OptionalLong;
import org.fase.dsl.pafas.Arithmetic;
import org.fase.dsl.pafas.ArithmeticOperator;
import org.fase.dsl.pafas.Comparison;
import org.fase.dsl.pafas.Conjunction;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Counter;
import org.fase.dsl.pafas.Disjunction;
import org.fase.dsl.pafas.EnumerationRange;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.Interval;
import org.fase.dsl.pafas.Literal;
import org.fase.dsl.pafas.Minus;
import org.fase.dsl.pafas.Not;
import org.fase.dsl.pafas.Parameter;
import org.fase.dsl.pafas.Quantifier;
import org.fase.dsl.pafas.Range;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Ternary;
import org.fase.dsl.syntax.BuiltIns;
import org.fase.dsl.syntax.ExpressionVisitor;

/**
 * The values of expressions under one set of bindings. A condition has the value 1 or 0; the checks have made sure
 * that no model mixes the two types.
 *
 * @param calls the calls under way if the expressions are in the body of a function, and otherwise null
 */
record Evaluation(Evaluator evaluator, Bindings bindings, Store store, FunctionCalls calls, Trials trials)
        implements ExpressionVisitor<Long> {
    static final String OVERFLOW = "Integer overflow (beyond 64 bits)";
    static final String DIVISION_BY_ZERO = "Division by zero";

    /** For a whole expression. */
    Evaluation(Evaluator evaluator, Bindings bindings, Store store) {
        this(evaluator, bindings, store, null, new Trials());
    }

    long integer(Expression expression) {
        OptionalLong known = store.known(expression);
        return known.isPresent() ? known.getAsLong() : visit(expression);
    }

    Bounds bounds(Range range) {
        if (range instanceof Interval interval) {
            return new Bounds(integer(interval.getLow()), integer(interval.getHigh()));
        }
        return new Bounds(
                0,
                range instanceof EnumerationRange named
                        ? named.getTarget().getValues().size() - 1
                        : 1);
    }

    @Override
    public Long literal(Literal literal) {
        return literal.getValue();
    }

    @Override
    public Long reference(Reference reference) {
        if (reference.getTarget() instanceof Parameter parameter) {
            return bindings.valueOf(parameter);
        }
        if (!(reference.getTarget() instanceof Constant constant)) {
            List<Expression> indices =
                    reference.getTarget() instanceof Counter ? reference.getArguments() : reference.getIndices();
            return store.valueOf(
                    reference, indices.stream().mapToLong(this::integer).toArray());
        }
        if (constant == BuiltIns.TRUE || constant == BuiltIns.FALSE) {
            return truth(constant == BuiltIns.TRUE);
        }
        if (!reference.getIndices().isEmpty()) {
            return item(constant, reference);
        }
        return constant.getParameters().isEmpty() ? evaluator.constant(constant) : call(constant, reference);
    }

    private long item(Constant list, Reference reference) {
        long[] items = evaluator.items(list);
        long index = integer(reference.getIndices().get(0));
        if (index < 0 || index >= items.length) {
            throw failure("Index " + index + " is outside the list's 0.." + (items.length - 1), reference);
        }
        return items[(int) index];
    }

    private long call(Constant function, Reference call) {
        List<Expression> arguments = call.getArguments();
        if (function == BuiltIns.ABS) {
            long value = integer(arguments.get(0));
            return value < 0 ? negated(value, call) : value;
        }
        if (function == BuiltIns.MIN || function == BuiltIns.MAX) {
            long result = integer(arguments.get(0));
            for (int i = 1; i < arguments.size(); i++) {
                long value = integer(arguments.get(i));
                result = function == BuiltIns.MIN ? Math.min(result, value) : Math.max(result, value);
            }
            return result;
        }
        Bindings inner = Bindings.EMPTY;
        for (int i = 0; i < arguments.size(); i++) {
            inner = inner.with(function.getParameters().get(i), integer(arguments.get(i)));
        }
        return calls == null ? new FunctionCalls(evaluator, trials).complete(call, inner) : calls.resultOf(call, inner);
    }

    @Override
    public Long minus(Minus minus) {
        return negated(integer(minus.getOperand()), minus);
    }

    private long negated(long value, Expression expression) {
        if (value == Long.MIN_VALUE) {
            throw failure(OVERFLOW, expression);
        }
        return -value;
    }

    @Override
    public Long arithmetic(Arithmetic arithmetic) {
        List<Expression> operands = arithmetic.getOperands();
        List<ArithmeticOperator> operators = arithmetic.getOperators();
        long result = integer(operands.get(0));
        for (int i = 0; i < operators.size(); i++) {
            long operand = integer(operands.get(i + 1));
            try {
                result = apply(operators.get(i), result, operand);
            } catch (ArithmeticException cause) {
                throw failure(operand == 0 ? DIVISION_BY_ZERO : OVERFLOW, arithmetic);
            }
        }
        return result;
    }

    static long apply(ArithmeticOperator operator, long left, long right) {
        return switch (operator) {
            case ADD -> Math.addExact(left, right);
            case SUBTRACT -> Math.subtractExact(left, right);
            case MULTIPLY -> Math.multiplyExact(left, right);
            // floorDiv silently wraps the least integer divided by -1.
            case DIVIDE -> right == -1 ? Math.negateExact(left) : Math.floorDiv(left, right);
            case REMAINDER -> Math.floorMod(left, right);
        };
    }

    @Override
    public Long comparison(Comparison comparison) {
        long left = integer(comparison.getLeft());
        long right = integer(comparison.getRight());
        return truth(
                switch (comparison.getOperator()) {
                    case EQUAL -> left == right;
                    case UNEQUAL -> left != right;
                    case LESS -> left < right;
                    case AT_MOST -> left <= right;
                    case GREATER -> left > right;
                    case AT_LEAST -> left >= right;
                });
    }

    @Override
    public Long not(Not not) {
        return truth(!holds(not.getOperand()));
    }

    @Override
    public Long conjunction(Conjunction conjunction) {
        return truth(!someIs(false, conjunction.getOperands()));
    }

    @Override
    public Long disjunction(Disjunction disjunction) {
        return truth(someIs(true, disjunction.getOperands()));
    }

    @Override
    public Long ternary(Ternary ternary) {
        return integer(chosen(ternary));
    }

    @Override
    public Long quantifier(Quantifier quantifier) {
        boolean deciding = !quantifier.isUniversal();
        return truth(isEver(deciding, quantifier, 0) == deciding);
    }

    /** Whether the body has that truth for some values of the indices from that position on. */
    private boolean isEver(boolean wanted, Quantifier quantifier, int position) {
        if (position == quantifier.getRanges().size()) {
            return holds(quantifier.getBody()) == wanted;
        }
        IndexRange range = quantifier.getRanges().get(position);
        Bounds values = bounds(range.getValues());
        for (long offset = 0; offset < values.size(); offset++) {
            if (!trials.add()) {
                throw failure("More than " + Trials.MOST + " values would have to be tried", quantifier);
            }
            Evaluation inner = new Evaluation(
                    evaluator, bindings.with(range.getIndex(), values.low() + offset), store, calls, trials);
            if (inner.isEver(wanted, quantifier, position + 1)) {
                return true;
            }
        }
        return false;
    }

    /** The operand that gives a ternary its value. The others are not evaluated, so they may be faulty. */
    Expression chosen(Ternary ternary) {
        List<Expression> operands = ternary.getOperands();
        for (int i = 0; i + 1 < operands.size(); i += 2) {
            if (holds(operands.get(i))) {
                return operands.get(i + 1);
            }
        }
        return operands.get(operands.size() - 1);
    }

    private boolean someIs(boolean wanted, List<Expression> conditions) {
        for (int i = 0; i < conditions.size(); i++) {
            if (holds(conditions.get(i)) == wanted) {
                return true;
            }
        }
        return false;
    }

    private boolean holds(Expression condition) {
        return integer(condition) != 0;
    }

    private static long truth(boolean holds) {
        return holds ? 1 : 0;
    }

    private EvaluationException failure(String cause, Expression expression) {
        return evaluator.failure(cause, expression, bindings, store);
    }
}
