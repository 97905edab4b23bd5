package org.fase.dsl.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.eval.EvaluationException;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.eval.LinearBound;
import org.fase.dsl.eval.RequestsAndResponses;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.Always;
import org.fase.dsl.pafas.Answers;
import org.fase.dsl.pafas.Conditional;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.DeadlockFree;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.FasterThan;
import org.fase.dsl.pafas.Implements;
import org.fase.dsl.pafas.Leaves;
import org.fase.dsl.pafas.Never;
import org.fase.dsl.pafas.Passes;
import org.fase.dsl.pafas.Performs;
import org.fase.dsl.pafas.Property;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.TakesAtMost;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.syntax.ConstantKind;
import org.fase.dsl.syntax.PropertyVisitor;

/**
 * Evaluates what can be evaluated before exploring, with the constants as they are written: the constants, the
 * expressions in assertions, the declarations in algorithms, and the time bounds and list indices that are plain numbers.
 */
final class ValueChecks implements PropertyVisitor<Void> {
    private final Evaluator evaluator;
    private final ModelProblems problems;
    /** A constant's failure is thrown again at each of its uses. */
    private final Set<EvaluationException> reported = new HashSet<>();

    ValueChecks(Evaluator evaluator, ModelProblems problems) {
        this.evaluator = evaluator;
        this.problems = problems;
    }

    /** The elements must be free of errors. */
    void check(List<EObject> elements) {
        for (EObject element : elements) {
            if (element instanceof Constant constant && ConstantKind.of(constant) != ConstantKind.FUNCTION) {
                attempt(() -> evaluator.list(constant));
            } else if (element instanceof Action action && isPlainNumber(action.getBound())) {
                attempt(() -> {
                    evaluator.bound(action, Bindings.EMPTY);
                    SurprisingBounds.check(action.getBound(), problems);
                });
            } else if (element instanceof Reference item
                    && item.getTarget() instanceof Constant
                    && item.getIndices().size() == 1
                    && isPlainNumber(item.getIndices().get(0))
                    && isUnconditional(item)) {
                attempt(() -> evaluator.integer(item, Bindings.EMPTY));
            } else if (element instanceof Property property) {
                visit(property);
            } else if (element instanceof Algorithm algorithm) {
                new DeclaredValues(evaluator, problems, this::attempt).check(algorithm);
            }
        }
    }

    /** One that uses a constant may be guarded by a condition on it, or be right after an override. */
    private static boolean isPlainNumber(Expression expression) {
        return expression != null && Contents.of(expression, Reference.class).isEmpty();
    }

    /** An item within a constant or a property is evaluated with it, and one in an algorithm counts if a run reaches it. */
    private static boolean isUnconditional(Reference item) {
        for (EObject outer = item; outer != null; outer = outer.eContainer()) {
            if (outer instanceof Conditional
                    || outer instanceof Constant
                    || outer instanceof Property
                    || outer instanceof Algorithm) {
                return false;
            }
        }
        return KnownValues.isAlwaysEvaluated(item);
    }

    @Override
    public Void answers(Answers property) {
        attempt(() -> RequestsAndResponses.requireDisjoint(property, evaluator));
        return checkDeadline(property.getDeadline());
    }

    @Override
    public Void passes(Passes property) {
        return checkDeadline(property.getDeadline());
    }

    @Override
    public Void always(Always property) {
        return null;
    }

    @Override
    public Void leaves(Leaves property) {
        return checkDeadline(property.getDeadline());
    }

    @Override
    public Void performs(Performs property) {
        attempt(() -> evaluator.integer(property.getBound(), Bindings.EMPTY));
        return null;
    }

    private Void checkDeadline(Expression deadline) {
        if (deadline != null) {
            attempt(() -> evaluator.duration(deadline, Bindings.EMPTY));
        }
        return null;
    }

    @Override
    public Void takesAtMost(TakesAtMost property) {
        attempt(() -> {
            LinearBound.of(property, evaluator);
            SurprisingBounds.check(property, problems);
        });
        return null;
    }

    @Override
    public Void deadlockFree(DeadlockFree property) {
        return null;
    }

    @Override
    public Void never(Never property) {
        return null;
    }

    @Override
    public Void implementsSpecification(Implements property) {
        return null;
    }

    @Override
    public Void fasterThan(FasterThan property) {
        return null;
    }

    private void attempt(Runnable evaluation) {
        try {
            evaluation.run();
        } catch (EvaluationException failure) {
            if (reported.add(failure)) {
                problems.error(Codes.ARITHMETIC, failure.getMessage(), failure.position());
            }
        }
    }
}
