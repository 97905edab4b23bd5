package org.fase.dsl.validation;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.eval.EvaluationException;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.Indexed;
import org.fase.dsl.pafas.Reference;

/** Decides the conditions that use no parameter, with the constants as they are written. */
final class KnownValues {
    private final Evaluator evaluator;

    /** Without an evaluator, as for a model with errors, nothing is known. */
    KnownValues(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    Optional<Boolean> holds(Expression condition) {
        return decide(() -> evaluator.condition(condition, Bindings.EMPTY), condition);
    }

    Optional<Boolean> hasOperands(Indexed term) {
        Expression low = term.getLow();
        Expression high = term.getHigh();
        return decide(
                () -> evaluator.integer(low, Bindings.EMPTY) <= evaluator.integer(high, Bindings.EMPTY), low, high);
    }

    private Optional<Boolean> decide(BooleanSupplier question, Expression... used) {
        if (evaluator == null) {
            return Optional.empty();
        }
        for (Expression expression : used) {
            for (Reference reference : Contents.of(expression, Reference.class)) {
                if (!(reference.getTarget() instanceof Constant)) {
                    return Optional.empty();
                }
            }
        }
        try {
            return Optional.of(question.getAsBoolean());
        } catch (EvaluationException reportedWhenReached) {
            return Optional.empty();
        }
    }
}
