package org.fase.analysis.semantics.lowering;

import java.util.Arrays;
import java.util.List;
import org.fase.analysis.semantics.term.Move;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.eval.Bounds;
import org.fase.dsl.eval.EvaluationException;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.Range;

/** Evaluates expressions, and reports their faults as faults of the input. */
record Expressions(Evaluator evaluator) {
    long integer(Expression expression, Bindings bindings) {
        try {
            return evaluator.integer(expression, bindings);
        } catch (EvaluationException fault) {
            throw SyntaxOrigin.inputError(fault);
        }
    }

    long[] integers(List<Expression> expressions, Bindings bindings) {
        long[] values = new long[expressions.size()];
        Arrays.setAll(values, index -> integer(expressions.get(index), bindings));
        return values;
    }

    Bounds bounds(Range range, Bindings bindings) {
        try {
            return evaluator.bounds(range, bindings);
        } catch (EvaluationException fault) {
            throw SyntaxOrigin.inputError(fault);
        }
    }

    boolean condition(Expression expression, Bindings bindings) {
        try {
            return evaluator.condition(expression, bindings);
        } catch (EvaluationException fault) {
            throw SyntaxOrigin.inputError(fault);
        }
    }

    long bound(Action prefix, Bindings bindings) {
        try {
            return evaluator.bound(prefix, bindings).orElse(Move.UNBOUNDED);
        } catch (EvaluationException fault) {
            throw SyntaxOrigin.inputError(fault);
        }
    }

    /** The end of a message: the values that caused the fault. */
    static String circumstances(Bindings bindings) {
        return bindings == Bindings.EMPTY ? "" : " where " + bindings;
    }
}
