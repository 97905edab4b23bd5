package org.fase.analysis.semantics.algorithm.text;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fase.analysis.semantics.algorithm.equations.Hazards;
import org.fase.dsl.pafas.Arithmetic;
import org.fase.dsl.pafas.ArithmeticOperator;
import org.fase.dsl.pafas.Enumeration;
import org.fase.dsl.pafas.EnumerationRange;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.Interval;
import org.fase.dsl.pafas.Literal;
import org.fase.dsl.pafas.Range;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.StoredVariable;

/** The ends of a range as far as the text shows them, whatever the constants are. A check that it makes needless is not written. */
record EvidentRange(End low, End high) {
    /** A number or a constant expression, or neither if it is not known. */
    record End(Optional<Long> number, Optional<Expression> expression) {
        static End of(long number) {
            return new End(Optional.of(number), Optional.empty());
        }

        static End of(Expression value) {
            if (value instanceof Literal literal) {
                return of(literal.getValue());
            }
            if (value instanceof Reference use && use.getTarget().eContainer() instanceof Enumeration values) {
                return of(values.getValues().indexOf(use.getTarget()));
            }
            return new End(Optional.empty(), Optional.of(value).filter(Hazards::isConstant));
        }

        boolean isAtMost(End other) {
            if (number.isPresent() && other.number.isPresent()) {
                return number.get() <= other.number.get();
            }
            return expression.isPresent()
                    && other.expression.isPresent()
                    && EcoreUtil.equals(expression.get(), other.expression.get());
        }
    }

    static EvidentRange of(Range range) {
        if (range instanceof Interval interval) {
            return new EvidentRange(End.of(interval.getLow()), End.of(interval.getHigh()));
        }
        return new EvidentRange(
                End.of(0),
                End.of(
                        range instanceof EnumerationRange named
                                ? named.getTarget().getValues().size() - 1
                                : 1));
    }

    static EvidentRange of(Expression value) {
        if (value instanceof Reference use && use.getTarget() instanceof StoredVariable variable) {
            return of(variable.getType());
        }
        if (value instanceof Reference use && use.getTarget().eContainer() instanceof IndexRange range) {
            return of(range.getValues());
        }
        if (value instanceof Arithmetic chain
                && last(chain.getOperators()) == ArithmeticOperator.REMAINDER
                && last(chain.getOperands()) instanceof Literal divisor) {
            return new EvidentRange(End.of(0), End.of(divisor.getValue() - 1));
        }
        return new EvidentRange(End.of(value), End.of(value));
    }

    boolean hasValues() {
        return low.isAtMost(high);
    }

    /** Whether it is one of the ends of the other, and so inside it unless that is empty. */
    boolean isEndOf(EvidentRange other) {
        return other.low.isAtMost(low) && high.isAtMost(other.low)
                || other.high.isAtMost(low) && high.isAtMost(other.high);
    }

    private static <T> T last(List<T> items) {
        return items.get(items.size() - 1);
    }
}
