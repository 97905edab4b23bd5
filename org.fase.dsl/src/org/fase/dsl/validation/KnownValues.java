package org.fase.dsl.validation;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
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
import org.fase.dsl.pafas.Quantifier;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Ternary;
import org.fase.dsl.pafas.Variable;

/** Decides the conditions that use no parameter or variable, with the constants as they are written. */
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
            Optional<Boolean> hasValues = decide(() -> size(range) > 0, range.getValues());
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
                .allMatch(range ->
                        decide(() -> size(range) == 1, range.getValues()).orElse(false));
    }

    private long size(IndexRange range) {
        return evaluator.bounds(range.getValues(), Bindings.EMPTY).size();
    }

    /** Whether no ternary, quantifier, '&&' or '||' around the expression can skip it. */
    static boolean isAlwaysEvaluated(Expression expression) {
        for (EObject part = expression; part.eContainer() != null; part = part.eContainer()) {
            EObject whole = part.eContainer();
            boolean skips = whole instanceof Quantifier
                    || whole instanceof Ternary
                    || whole instanceof Conjunction
                    || whole instanceof Disjunction;
            if (skips && whole.eContents().get(0) != part) {
                return false;
            }
        }
        return true;
    }

    private Optional<Boolean> decide(BooleanSupplier question, EObject used) {
        if (evaluator == null) {
            return Optional.empty();
        }
        for (Reference reference : Contents.of(used, Reference.class)) {
            Variable target = reference.getTarget();
            if (!(target instanceof Constant) && !EcoreUtil.isAncestor(used, target)) {
                return Optional.empty();
            }
        }
        try {
            return Optional.of(question.getAsBoolean());
        } catch (EvaluationException reportedWhenReached) {
            return Optional.empty();
        }
    }
}
