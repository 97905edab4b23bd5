package org.fase.analysis.semantics.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.WrittenBound;
import org.fase.analysis.semantics.term.Move;
import org.fase.analysis.semantics.term.Origin;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.eval.Store;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.Arithmetic;
import org.fase.dsl.pafas.ArithmeticOperator;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.Minus;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Ternary;
import org.fase.dsl.source.Positions;

/** Reads the time bound of a prefix as a sum of multiples of constants, when a result first asks for that. */
public final class WrittenBounds {
    private record Values(Bindings bindings, Store store) {}

    private record Sum(Map<String, Long> multiples, long rest) {
        Sum plus(Sum other) {
            Map<String, Long> added = new LinkedHashMap<>(multiples);
            other.multiples.forEach((name, times) -> added.merge(name, times, Math::addExact));
            return new Sum(added, Math.addExact(rest, other.rest));
        }

        Sum times(long factor) {
            Map<String, Long> scaled = new LinkedHashMap<>(multiples);
            scaled.replaceAll((name, times) -> Math.multiplyExact(times, factor));
            return new Sum(scaled, Math.multiplyExact(rest, factor));
        }
    }

    private final Evaluator evaluator;
    /** Most prefixes state no bound, and all their instances share this. */
    private final Map<Action, Supplier<WrittenBound>> implicit = new HashMap<>();

    public WrittenBounds(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** Null for a prefix that takes no time, or any time. */
    Supplier<WrittenBound> of(Action prefix, Origin origin, long value, Bindings bindings) {
        if (value == 0 || value == Move.UNBOUNDED) {
            return null;
        }
        if (prefix.getBound() == null) {
            return implicit.computeIfAbsent(
                    prefix, key -> () -> WrittenBound.implicit(origin.range(), Positions.oneLineText(prefix)));
        }
        return () -> stated(
                prefix.getBound(),
                origin.range(),
                Positions.oneLineText(prefix),
                value,
                new Values(bindings, Store.EMPTY));
    }

    /**
     * The same for a step of an algorithm, or for the delay of a channel.
     *
     * @param bound null if none is written
     */
    public Supplier<WrittenBound> of(Expression bound, SourceRange position, String text, long value, Store locals) {
        if (value == 0 || value == Move.UNBOUNDED) {
            return null;
        }
        return () -> bound == null
                ? WrittenBound.implicit(position, text)
                : stated(bound, position, text, value, new Values(Bindings.EMPTY, locals));
    }

    private WrittenBound stated(Expression bound, SourceRange position, String text, long value, Values values) {
        Sum sum;
        try {
            sum = sum(bound, values);
        } catch (ArithmeticException multipleTooLarge) {
            sum = new Sum(Map.of(), value);
        }
        return new WrittenBound(position, text, true, value, sum.multiples(), sum.rest());
    }

    private Sum sum(Expression expression, Values values) {
        if (expression instanceof Minus minus) {
            return sum(minus.getOperand(), values).times(-1);
        }
        if (expression instanceof Ternary ternary) {
            List<Expression> operands = ternary.getOperands();
            int at = 0;
            while (at + 1 < operands.size()
                    && evaluator.integer(operands.get(at), values.bindings(), values.store()) == 0) {
                at += 2;
            }
            return sum(operands.get(Math.min(at + 1, operands.size() - 1)), values);
        }
        Optional<Sum> linear = expression instanceof Arithmetic chain ? linear(chain, values) : Optional.empty();
        return linear.orElseGet(() -> whole(expression, values));
    }

    /** Empty if it divides, or multiplies constants with each other. */
    private Optional<Sum> linear(Arithmetic chain, Values values) {
        Sum left = sum(chain.getOperands().get(0), values);
        for (int index = 0; index < chain.getOperators().size(); index++) {
            Sum right = sum(chain.getOperands().get(index + 1), values);
            ArithmeticOperator operator = chain.getOperators().get(index);
            if (operator == ArithmeticOperator.ADD || operator == ArithmeticOperator.SUBTRACT) {
                left = left.plus(right.times(operator == ArithmeticOperator.ADD ? 1 : -1));
            } else if (operator == ArithmeticOperator.MULTIPLY
                    && right.multiples().isEmpty()) {
                left = left.times(right.rest());
            } else if (operator == ArithmeticOperator.MULTIPLY
                    && left.multiples().isEmpty()) {
                left = right.times(left.rest());
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(left);
    }

    /** An expression of constants alone keeps its text. With a parameter in it, that would not say which value is meant. */
    private Sum whole(Expression expression, Values values) {
        List<Reference> references = new ArrayList<>(Contents.of(expression, Reference.class));
        if (expression instanceof Reference reference) {
            references.add(reference);
        }
        if (references.isEmpty() || references.stream().anyMatch(each -> !(each.getTarget() instanceof Constant))) {
            return new Sum(Map.of(), evaluator.integer(expression, values.bindings(), values.store()));
        }
        return new Sum(Map.of(text(expression), 1L), 0);
    }

    private static String text(Expression expression) {
        String text = Positions.oneLineText(expression);
        return expression instanceof Reference ? text : "(" + text + ")";
    }
}
