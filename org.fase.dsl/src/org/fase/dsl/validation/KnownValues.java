package org.fase.dsl.validation;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.eval.EvaluationException;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Conjunction;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Disjunction;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.Indexed;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Ternary;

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

    /** Whether none of the ranges is empty. */
    Optional<Boolean> hasOperands(Indexed term) {
        Optional<Boolean> all = Optional.of(true);
        for (IndexRange range : term.getRanges()) {
            Expression low = range.getLow();
            Expression high = range.getHigh();
            Optional<Boolean> hasValues = decide(
                    () -> evaluator.integer(low, Bindings.EMPTY) <= evaluator.integer(high, Bindings.EMPTY), low, high);
            if (hasValues.isEmpty()) {
                all = hasValues;
            } else if (!hasValues.get()) {
                return hasValues;
            }
        }
        return all;
    }

    boolean hasOneOperand(Indexed term) {
        return term.getRanges().stream()
                .allMatch(range -> decide(
                                () -> evaluator.integer(range.getLow(), Bindings.EMPTY)
                                        == evaluator.integer(range.getHigh(), Bindings.EMPTY),
                                range.getLow(),
                                range.getHigh())
                        .orElse(false));
    }

    /** Whether no ternary, '&&' or '||' around the expression can skip it. */
    static boolean isAlwaysEvaluated(Expression expression) {
        for (EObject part = expression; part.eContainer() instanceof Expression whole; part = whole) {
            boolean skips = whole instanceof Ternary || whole instanceof Conjunction || whole instanceof Disjunction;
            if (skips && whole.eContents().get(0) != part) {
                return false;
            }
        }
        return true;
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
