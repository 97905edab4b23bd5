package org.fase.analysis.semantics.lowering;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.term.Terms;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.eval.Bounds;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.Interval;
import org.fase.dsl.pafas.Range;

/** Evaluates the ranges whose values are spelt out one by one, and holds them to the limits. */
record Ranges(Expressions expressions, Terms terms, RunContext context) {
    /** So many consecutive values. */
    record Values(long first, int count) {}

    Values of(Expression from, Expression to, Bindings bindings) {
        return of(new Bounds(expressions.integer(from, bindings), expressions.integer(to, bindings)), from, bindings);
    }

    Values of(Range range, Bindings bindings) {
        return of(
                expressions.bounds(range, bindings),
                range instanceof Interval interval ? interval.getLow() : range,
                bindings);
    }

    private Values of(Bounds bounds, EObject from, Bindings bindings) {
        long low = bounds.low();
        long high = bounds.high();
        if (high < low) {
            return new Values(low, 0);
        }
        if (Long.compareUnsigned(high - low, context.limit(Limit.RANGE)) >= 0) {
            SourceRange position = new SyntaxOrigin(from).range();
            throw new LimitException(
                    Limit.RANGE,
                    context.reached(Limit.RANGE).getMessage() + ": the range at " + position + " is " + low + ".."
                            + high + Expressions.circumstances(bindings),
                    position);
        }
        return new Values(low, (int) (high - low + 1));
    }

    /** Each combination of values for the indices, with the last one running fastest. */
    List<Bindings> combinations(List<IndexRange> ranges, Bindings outer) {
        List<Bindings> combinations = List.of(outer);
        for (IndexRange range : ranges) {
            List<Bindings> longer = new ArrayList<>();
            for (Bindings bindings : combinations) {
                Values values = of(range.getValues(), bindings);
                terms.countAgainstLimit(values.count());
                for (int offset = 0; offset < values.count(); offset++) {
                    longer.add(bindings.with(range.getIndex(), values.first() + offset));
                }
            }
            combinations = longer;
        }
        return combinations;
    }
}
