package org.fase.dsl.ide.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.fase.dsl.eval.Bounds;
import org.fase.dsl.pafas.Arithmetic;
import org.fase.dsl.pafas.Comparison;
import org.fase.dsl.pafas.Conjunction;
import org.fase.dsl.pafas.Disjunction;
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
import org.fase.dsl.pafas.SharedVariable;
import org.fase.dsl.pafas.Ternary;
import org.fase.dsl.syntax.ExpressionVisitor;

/**
 * Counts the reads of shared variables in expressions, for every value that variables might have. Indices are tried
 * one by one, so in {@code all(j : 0..2) (j == i || flag[j])} no process reads its own flag.
 */
final class SharedReads implements ExpressionVisitor<SharedReads.Outcomes> {
    private final ConstantValues values;
    private final Map<Parameter, Long> indices = new HashMap<>();
    private long effortLeft;

    /** The reads on the way to each truth value. A number has the same in both. */
    record Outcomes(StepRange ifTrue, StepRange ifFalse) {
        static Outcomes open(StepRange reads) {
            return new Outcomes(reads, reads);
        }

        static Outcomes of(boolean truth, StepRange ifSo, StepRange otherwise) {
            return truth ? new Outcomes(ifSo, otherwise) : new Outcomes(otherwise, ifSo);
        }

        StepRange when(boolean truth) {
            return truth ? ifTrue : ifFalse;
        }

        StepRange any() {
            return ifTrue.or(ifFalse);
        }

        Outcomes after(StepRange earlier) {
            return new Outcomes(earlier.then(ifTrue), earlier.then(ifFalse));
        }

        Outcomes or(Outcomes other) {
            return new Outcomes(ifTrue.or(other.ifTrue), ifFalse.or(other.ifFalse));
        }

        /** Goes on to the next condition unless this one has the deciding truth. */
        Outcomes unless(boolean deciding, Outcomes next) {
            return next.after(when(!deciding)).or(of(deciding, when(deciding), StepRange.IMPOSSIBLE));
        }
    }

    /** @param effort how many operands to look at while trying values of indices. After that, an index may have any value and ranges get wider */
    SharedReads(ConstantValues values, long effort) {
        this.values = values;
        effortLeft = effort;
    }

    /** What the count gives over all values of the indices around a statement, which come outermost first. */
    StepRange over(List<IndexRange> ranges, Supplier<StepRange> count) {
        StepRange rough = count.get();
        if (rough.least() == rough.most()) {
            return rough;
        }
        StepRange exact = overEachValue(ranges, count);
        return exact.isPossible() ? exact : rough;
    }

    private StepRange overEachValue(List<IndexRange> ranges, Supplier<StepRange> count) {
        if (ranges.isEmpty()) {
            return count.get();
        }
        List<IndexRange> inner = ranges.subList(1, ranges.size());
        return values.boundsOf(ranges.get(0).getValues(), indices)
                .flatMap(bounds -> forEachValue(ranges.get(0), bounds, () -> overEachValue(inner, count)))
                .map(each -> each.stream().reduce(StepRange.IMPOSSIBLE, StepRange::or))
                .orElseGet(() -> overEachValue(inner, count));
    }

    private <T> Optional<List<T>> forEachValue(IndexRange range, Bounds bounds, Supplier<T> work) {
        if (bounds.size() > effortLeft) {
            return Optional.empty();
        }

        List<T> results = new ArrayList<>();
        for (long offset = 0; offset < bounds.size() && effortLeft > 0; offset++) {
            effortLeft--;
            indices.put(range.getIndex(), bounds.low() + offset);
            results.add(work.get());
        }
        indices.remove(range.getIndex());
        return results.size() == bounds.size() ? Optional.of(results) : Optional.empty();
    }

    /** For expressions that are all evaluated. */
    StepRange inAll(List<Expression> expressions) {
        return expressions.stream().map(each -> visit(each).any()).reduce(StepRange.NONE, StepRange::then);
    }

    /** For conditions that are evaluated until one is true. */
    StepRange untilOneHolds(List<Expression> conditions) {
        return chain(true, conditions.stream().map(this::visit).toList()).any();
    }

    StepRange in(Range range) {
        return range instanceof Interval interval
                ? inAll(List.of(interval.getLow(), interval.getHigh()))
                : StepRange.NONE;
    }

    private static Outcomes chain(boolean deciding, List<Outcomes> conditions) {
        return conditions.stream().reduce(certainly(!deciding), (earlier, next) -> earlier.unless(deciding, next));
    }

    private static Outcomes certainly(boolean truth) {
        return Outcomes.of(truth, StepRange.NONE, StepRange.IMPOSSIBLE);
    }

    private Outcomes knownOr(Expression expression, Supplier<StepRange> reads) {
        OptionalLong value = values.valueOf(expression, indices);
        return value.isPresent() ? certainly(value.getAsLong() != 0) : Outcomes.open(reads.get());
    }

    @Override
    public Outcomes visit(Expression expression) {
        effortLeft--;
        return ExpressionVisitor.super.visit(expression);
    }

    @Override
    public Outcomes literal(Literal literal) {
        return Outcomes.open(StepRange.NONE);
    }

    @Override
    public Outcomes reference(Reference reference) {
        StepRange own = reference.getTarget() instanceof SharedVariable ? StepRange.ONE : StepRange.NONE;
        return knownOr(
                reference,
                () -> inAll(reference.getIndices())
                        .then(inAll(reference.getArguments()))
                        .then(own));
    }

    @Override
    public Outcomes minus(Minus minus) {
        return Outcomes.open(visit(minus.getOperand()).any());
    }

    @Override
    public Outcomes arithmetic(Arithmetic arithmetic) {
        return Outcomes.open(inAll(arithmetic.getOperands()));
    }

    @Override
    public Outcomes comparison(Comparison comparison) {
        return knownOr(comparison, () -> inAll(List.of(comparison.getLeft(), comparison.getRight())));
    }

    @Override
    public Outcomes not(Not not) {
        Outcomes operand = visit(not.getOperand());
        return new Outcomes(operand.ifFalse(), operand.ifTrue());
    }

    @Override
    public Outcomes conjunction(Conjunction conjunction) {
        return chain(false, conjunction.getOperands().stream().map(this::visit).toList());
    }

    @Override
    public Outcomes disjunction(Disjunction disjunction) {
        return chain(true, disjunction.getOperands().stream().map(this::visit).toList());
    }

    @Override
    public Outcomes ternary(Ternary ternary) {
        List<Expression> operands = ternary.getOperands();
        Outcomes rest = visit(operands.get(operands.size() - 1));
        for (int i = operands.size() - 3; i >= 0; i -= 2) {
            Outcomes condition = visit(operands.get(i));
            rest = visit(operands.get(i + 1)).after(condition.ifTrue()).or(rest.after(condition.ifFalse()));
        }
        return rest;
    }

    @Override
    public Outcomes quantifier(Quantifier quantifier) {
        return quantified(quantifier, 0);
    }

    private Outcomes quantified(Quantifier quantifier, int position) {
        if (position == quantifier.getRanges().size()) {
            return visit(quantifier.getBody());
        }
        IndexRange range = quantifier.getRanges().get(position);
        boolean deciding = !quantifier.isUniversal();
        Optional<Bounds> bounds = values.boundsOf(range.getValues(), indices);
        return bounds.flatMap(known -> forEachValue(range, known, () -> quantified(quantifier, position + 1)))
                .map(each -> chain(deciding, each))
                .orElseGet(() -> repeated(deciding, quantified(quantifier, position + 1), bounds))
                .after(in(range.getValues()));
    }

    /** For a range whose values are unknown, or too many to try. */
    private static Outcomes repeated(boolean deciding, Outcomes body, Optional<Bounds> bounds) {
        long most = bounds.map(Bounds::size).orElse(StepRange.UNKNOWN);
        StepRange undecided = body.when(!deciding);
        return Outcomes.of(
                deciding,
                undecided.repeated(0, bounds.isPresent() ? most - 1 : most).then(body.when(deciding)),
                undecided.repeated(bounds.isPresent() ? most : 0, most));
    }
}
