package org.fase.analysis.source.condition;

import java.util.Arrays;
import java.util.List;
import org.fase.analysis.control.InputException;
import org.fase.analysis.semantics.condition.StateExpression;
import org.fase.analysis.semantics.lowering.SyntaxOrigin;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.eval.EvaluationException;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.pafas.Counter;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.source.Positions;

/** A condition of an assertion, or a part of one. */
record WrittenExpression(Expression syntax, Evaluator evaluator, ConditionReads reads) implements StateExpression {
    @Override
    public String text() {
        return Positions.oneLineText(syntax);
    }

    @Override
    public long valueIn(Valuation state) {
        try {
            return evaluator.integer(
                    syntax,
                    Bindings.EMPTY,
                    (use, indices) -> read(use, Arrays.stream(indices).boxed().toList(), state));
        } catch (EvaluationException fault) {
            throw SyntaxOrigin.inputError(fault);
        }
    }

    @Override
    public <S> Partition<S> split(S states, StateSets<S> sets) {
        return new Splitting<>(evaluator, reads, sets).of(syntax, states);
    }

    private long read(Reference use, List<Long> indices, Valuation state) {
        if (use.getTarget() instanceof Counter counter) {
            return state.counter(reads.numberOf(counter, indices));
        }
        String array = use.getTarget().getName();
        return state.variable(array, indices)
                .orElseThrow(() -> new InputException(
                        "An index is outside the array in '" + Positions.oneLineText(use) + "': there is no " + array
                                + indices + ".",
                        new SyntaxOrigin(use).range()));
    }
}
