package org.fase.analysis.reference;

import static org.fase.analysis.reference.RunError.Kind.EXPRESSION;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import org.fase.dsl.pafas.Arithmetic;
import org.fase.dsl.pafas.ArithmeticOperator;
import org.fase.dsl.pafas.Comparison;
import org.fase.dsl.pafas.Conjunction;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Disjunction;
import org.fase.dsl.pafas.Enumeration;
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

/**
 * Evaluates expressions from left to right, and no further than needed. A condition is 1 or 0.
 *
 * @param variables asked once for each occurrence of a variable or counter that evaluation reaches
 */
public record Values(Map<Parameter, Long> indices, BiFunction<Reference, Cell, Long> variables) {
    static final Values CONSTANTS = new Values(Map.of(), (use, cell) -> {
        throw new AssertionError(cell + " has no value here");
    });

    record Span(long low, long high) {
        boolean contains(long value) {
            return low <= value && value <= high;
        }

        List<Long> all() {
            return LongStream.rangeClosed(low, high).boxed().toList();
        }
    }

    /** A copy of the map with one entry changed. */
    static <K, V> Map<K, V> changed(Map<K, V> map, K key, V value) {
        Map<K, V> copy = new HashMap<>(map);
        copy.put(key, value);
        return copy;
    }

    Values with(Parameter index, long value) {
        return index == null ? this : new Values(changed(indices, index, value), variables);
    }

    public boolean holds(Expression condition) {
        return of(condition) != 0;
    }

    List<Long> of(List<Expression> expressions) {
        List<Long> values = new ArrayList<>();
        expressions.forEach(expression -> values.add(of(expression)));
        return values;
    }

    Span of(Range range) {
        if (range instanceof Interval interval) {
            return new Span(of(interval.getLow()), of(interval.getHigh()));
        }
        return range instanceof EnumerationRange named
                ? new Span(0, named.getTarget().getValues().size() - 1)
                : new Span(0, 1);
    }

    public long of(Expression expression) {
        try {
            return unchecked(expression);
        } catch (ArithmeticException failure) {
            throw new RunError(EXPRESSION);
        }
    }

    Cell cell(Reference use) {
        return new Cell(use.getTarget(), of(use.getIndices().isEmpty() ? use.getArguments() : use.getIndices()));
    }

    private long unchecked(Expression expression) {
        if (expression instanceof Literal literal) {
            return literal.getValue();
        }
        if (expression instanceof Reference use) {
            if (use.getTarget() instanceof Parameter index) {
                return indices.get(index);
            }
            return use.getTarget() instanceof Constant constant
                    ? constant(constant, cell(use).indices())
                    : variables.apply(use, cell(use));
        }
        if (expression instanceof Minus minus) {
            return Math.negateExact(of(minus.getOperand()));
        }
        if (expression instanceof Arithmetic chain) {
            long value = of(chain.getOperands().get(0));
            for (int next = 1; next < chain.getOperands().size(); next++) {
                value = apply(
                        value,
                        chain.getOperators().get(next - 1),
                        of(chain.getOperands().get(next)));
            }
            return value;
        }
        if (expression instanceof Ternary ternary) {
            var operands = ternary.getOperands();
            int next = 0;
            while (next + 1 < operands.size() && !holds(operands.get(next))) {
                next += 2;
            }
            return of(operands.get(Math.min(next + 1, operands.size() - 1)));
        }
        return condition(expression) ? 1 : 0;
    }

    private boolean condition(Expression expression) {
        if (expression instanceof Not not) {
            return !holds(not.getOperand());
        }
        if (expression instanceof Conjunction and) {
            return and.getOperands().stream().allMatch(this::holds);
        }
        if (expression instanceof Disjunction or) {
            return or.getOperands().stream().anyMatch(this::holds);
        }
        if (expression instanceof Quantifier quantifier) {
            return quantified(quantifier, quantifier.getRanges());
        }
        var comparison = (Comparison) expression;
        int order = Long.compare(of(comparison.getLeft()), of(comparison.getRight()));
        return switch (comparison.getOperator()) {
            case EQUAL -> order == 0;
            case UNEQUAL -> order != 0;
            case LESS -> order < 0;
            case AT_MOST -> order <= 0;
            case GREATER -> order > 0;
            case AT_LEAST -> order >= 0;
        };
    }

    private boolean quantified(Quantifier quantifier, List<IndexRange> ranges) {
        if (ranges.isEmpty()) {
            return holds(quantifier.getBody());
        }
        for (long value : of(ranges.get(0).getValues()).all()) {
            Values inner = with(ranges.get(0).getIndex(), value);
            if (inner.quantified(quantifier, ranges.subList(1, ranges.size())) != quantifier.isUniversal()) {
                return !quantifier.isUniversal();
            }
        }
        return quantifier.isUniversal();
    }

    private static long apply(long left, ArithmeticOperator operator, long right) {
        return switch (operator) {
            case ADD -> Math.addExact(left, right);
            case SUBTRACT -> Math.subtractExact(left, right);
            case MULTIPLY -> Math.multiplyExact(left, right);
            case DIVIDE -> right == -1 ? Math.negateExact(left) : Math.floorDiv(left, right);
            case REMAINDER -> Math.floorMod(left, right);
        };
    }

    private static long constant(Constant constant, List<Long> arguments) {
        if (constant.eContainer() instanceof Enumeration enumeration) {
            return enumeration.getValues().indexOf(constant);
        }
        if (!constant.getItems().isEmpty()) {
            long index = arguments.get(0);
            RunError.check(0 <= index && index < constant.getItems().size(), EXPRESSION);
            return CONSTANTS.of(constant.getItems().get((int) index));
        }
        if (constant.getValue() != null) {
            Values inner = CONSTANTS;
            for (int index = 0; index < arguments.size(); index++) {
                inner = inner.with(constant.getParameters().get(index), arguments.get(index));
            }
            return inner.of(constant.getValue());
        }
        return switch (constant.getName()) {
            case "false" -> 0;
            case "true" -> 1;
            case "min" -> Collections.min(arguments);
            case "max" -> Collections.max(arguments);
            case "abs" -> Math.absExact(arguments.get(0));
            default -> throw new AssertionError("the reference does not know " + constant.getName());
        };
    }
}
