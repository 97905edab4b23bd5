package org.fase.analysis.source.condition;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.control.InputException;
import org.fase.analysis.semantics.condition.StateExpression.Partition;
import org.fase.analysis.semantics.condition.StateExpression.StateSets;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.eval.Bounds;
import org.fase.dsl.eval.EvaluationException;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.eval.Store;
import org.fase.dsl.pafas.Arithmetic;
import org.fase.dsl.pafas.ArithmeticOperator;
import org.fase.dsl.pafas.Conjunction;
import org.fase.dsl.pafas.Counter;
import org.fase.dsl.pafas.Disjunction;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.Quantifier;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Ternary;

/**
 * Evaluates an expression in all the states of a set at once. Each operand divides only the states in which evaluation reaches it,
 * and those with the same result so far are united again. So a sum or a quantifier over many counters costs as much as its partial
 * results have values, and not as much as the counters have combinations.
 */
final class Splitting<S> {
    private final Evaluator evaluator;
    private final ConditionReads reads;
    private final StateSets<S> sets;
    private Optional<S> illDefined = Optional.empty();

    Splitting(Evaluator evaluator, ConditionReads reads, StateSets<S> sets) {
        this.evaluator = evaluator;
        this.reads = reads;
        this.sets = sets;
    }

    Partition<S> of(Expression expression, S states) {
        NavigableMap<Long, S> byValue = new TreeMap<>(split(expression, Bindings.EMPTY, states));
        return new Partition<>(byValue, illDefined);
    }

    private Map<Long, S> split(Expression expression, Bindings bindings, S states) {
        if (!reads.changes(expression)) {
            return unlessFaulty(states, () -> Map.of(evaluator.integer(expression, bindings), states));
        }
        if (expression instanceof Conjunction all) {
            return until(0, each(all.getOperands(), bindings), states);
        }
        if (expression instanceof Disjunction some) {
            return until(1, each(some.getOperands(), bindings), states);
        }
        if (expression instanceof Quantifier quantifier) {
            return quantified(quantifier, 0, bindings, states);
        }
        if (expression instanceof Ternary ternary) {
            return chosen(ternary.getOperands(), bindings, states);
        }
        if (expression instanceof Arithmetic sum && sum.getOperators().stream().allMatch(Splitting::isAdditive)) {
            return summed(sum, bindings, states);
        }
        return applied(expression, bindings, states);
    }

    private static boolean isAdditive(ArithmeticOperator operator) {
        return operator == ArithmeticOperator.ADD || operator == ArithmeticOperator.SUBTRACT;
    }

    private Stream<Function<S, Map<Long, S>>> each(List<Expression> operands, Bindings bindings) {
        return operands.stream().map(operand -> states -> split(operand, bindings, states));
    }

    /** A row of conditions, of which the first with the deciding value decides. */
    private Map<Long, S> until(long deciding, Stream<Function<S, Map<Long, S>>> operands, S states) {
        Map<Long, S> result = new TreeMap<>(Map.of(1 - deciding, states));
        Iterator<Function<S, Map<Long, S>>> next = operands.iterator();
        while (next.hasNext() && result.containsKey(1 - deciding)) {
            addAll(next.next().apply(result.remove(1 - deciding)), result);
        }
        return result;
    }

    private Map<Long, S> quantified(Quantifier quantifier, int position, Bindings bindings, S states) {
        if (position == quantifier.getRanges().size()) {
            return split(quantifier.getBody(), bindings, states);
        }
        IndexRange range = quantifier.getRanges().get(position);
        return byOperands(range.getValues(), bindings, states, (known, part) -> {
            Bounds values = evaluator.bounds(range.getValues(), bindings, known);
            return until(
                    quantifier.isUniversal() ? 0 : 1,
                    LongStream.rangeClosed(values.low(), values.high())
                            .mapToObj(index -> open ->
                                    quantified(quantifier, position + 1, bindings.with(range.getIndex(), index), open)),
                    part);
        });
    }

    private Map<Long, S> chosen(List<Expression> operands, Bindings bindings, S states) {
        Map<Long, S> result = new TreeMap<>();
        S open = states;
        for (int at = 0; open != null && at + 1 < operands.size(); at += 2) {
            Map<Long, S> byCondition = split(operands.get(at), bindings, open);
            if (byCondition.containsKey(1L)) {
                addAll(split(operands.get(at + 1), bindings, byCondition.get(1L)), result);
            }
            open = byCondition.get(0L);
        }
        if (open != null) {
            addAll(split(operands.get(operands.size() - 1), bindings, open), result);
        }
        return result;
    }

    private Map<Long, S> summed(Arithmetic sum, Bindings bindings, S states) {
        Map<Long, S> sums = split(sum.getOperands().get(0), bindings, states);
        for (int at = 0; at < sum.getOperators().size(); at++) {
            Expression operand = sum.getOperands().get(at + 1);
            LongBinaryOperator operator =
                    sum.getOperators().get(at) == ArithmeticOperator.ADD ? Math::addExact : Math::subtractExact;
            Map<Long, S> next = new TreeMap<>();
            sums.forEach((before, some) -> split(operand, bindings, some)
                    .forEach((value, part) ->
                            addAll(unlessFaulty(part, () -> Map.of(operator.applyAsLong(before, value), part)), next)));
            sums = next;
        }
        return sums;
    }

    /** Any other form evaluates all its operands. */
    private Map<Long, S> applied(Expression expression, Bindings bindings, S states) {
        return byOperands(expression, bindings, states, (known, part) -> {
            if (!(expression instanceof Reference use && ConditionReads.isRead(use))) {
                return Map.of(evaluator.integer(expression, bindings, known), part);
            }
            List<Long> indices = ConditionReads.indicesOf(use).stream()
                    .map(known.values()::get)
                    .toList();
            if (use.getTarget() instanceof Counter counter) {
                return sets.byCounter(part, reads.numberOf(counter, indices));
            }
            return sets.byVariable(part, use.getTarget().getName(), indices).orElseGet(() -> withoutValue(part));
        });
    }

    /** Applies an operation to each part of the states that agrees on the values of all operands. */
    private Map<Long, S> byOperands(
            EObject whole, Bindings bindings, S states, BiFunction<Operands, S, Map<Long, S>> operation) {
        Map<Operands, S> parts = Map.of(new Operands(Map.of()), states);
        for (EObject inner : whole.eContents()) {
            Expression operand = (Expression) inner;
            Map<Operands, S> finer = new LinkedHashMap<>();
            parts.forEach((known, some) -> split(operand, bindings, some)
                    .forEach((value, part) -> finer.put(known.with(operand, value), part)));
            parts = finer;
        }
        Map<Long, S> result = new TreeMap<>();
        parts.forEach((known, part) -> addAll(unlessFaulty(part, () -> operation.apply(known, part)), result));
        return result;
    }

    private Map<Long, S> unlessFaulty(S states, Supplier<Map<Long, S>> evaluation) {
        try {
            return evaluation.get();
        } catch (EvaluationException | ArithmeticException | InputException fault) {
            return withoutValue(states);
        }
    }

    private Map<Long, S> withoutValue(S states) {
        illDefined =
                Optional.of(illDefined.map(others -> sets.union(others, states)).orElse(states));
        return Map.of();
    }

    private void addAll(Map<Long, S> parts, Map<Long, S> result) {
        parts.forEach((value, part) -> result.merge(value, part, sets::union));
    }

    /** The values of an operation's operands, so that the evaluator need not read the state. */
    private record Operands(Map<Expression, Long> values) implements Store {
        Operands with(Expression operand, long value) {
            Map<Expression, Long> more = new HashMap<>(values);
            more.put(operand, value);
            return new Operands(more);
        }

        @Override
        public long valueOf(Reference use, long[] indices) {
            return values.get(use);
        }

        @Override
        public OptionalLong known(Expression part) {
            return values.containsKey(part) ? OptionalLong.of(values.get(part)) : OptionalLong.empty();
        }
    }
}
