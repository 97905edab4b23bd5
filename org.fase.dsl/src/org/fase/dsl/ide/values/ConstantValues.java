package org.fase.dsl.ide.values;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.eval.Bounds;
import org.fase.dsl.eval.EvaluationException;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.pafas.Enumeration;
import org.fase.dsl.pafas.EnumerationRange;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.Parameter;
import org.fase.dsl.pafas.Range;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Variable;
import org.fase.dsl.problem.ModelProblem;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.scoping.ModelFile;
import org.fase.dsl.source.Position;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.BuiltIns;
import org.fase.dsl.syntax.ConstantKind;

/** The values of those constants and expressions that no error touches, since a model being edited nearly always has some. */
public final class ConstantValues {
    private final Set<Constant> sound = new LinkedHashSet<>();
    private final List<Position> errors;
    private final Evaluator evaluator;

    public ConstantValues(LoadedModel model) {
        errors = model.problems().stream()
                .filter(ModelProblem::isError)
                .map(ModelProblem::position)
                .toList();
        sound.addAll(model.constants().values());
        removeFaulty();
        evaluator = new Evaluator(sound, Map.of());
    }

    private void removeFaulty() {
        Map<Variable, List<Constant>> users = new HashMap<>();
        Deque<Constant> faulty = new ArrayDeque<>();
        for (Constant constant : sound) {
            List<Reference> references = Contents.of(constant, Reference.class);
            references.forEach(each -> users.computeIfAbsent(each.getTarget(), key -> new ArrayList<>())
                    .add(constant));
            if (hasError(constant) || references.stream().anyMatch(each -> !isSound(each.getTarget()))) {
                faulty.add(constant);
            }
        }
        while (!faulty.isEmpty()) {
            Constant constant = faulty.poll();
            if (sound.remove(constant)) {
                faulty.addAll(users.getOrDefault(constant, List.of()));
            }
        }
    }

    private boolean isSound(Variable used) {
        return used instanceof Parameter || sound.contains(used) || BuiltIns.contains(used);
    }

    /** Whether its declaration has a syntax error, or errors are so many that some are not reported. */
    boolean isUnchecked(EObject part) {
        Declaration declaration = EcoreUtil2.getContainerOfType(part, Declaration.class);
        return errors.size() > ModelProblems.LIMIT || ModelFile.of(declaration).isBroken(declaration);
    }

    /** Whether a part of a declaration may be incomplete or ill-typed. */
    boolean hasError(EObject part) {
        if (isUnchecked(part)) {
            return true;
        }
        if (errors.isEmpty()) {
            return false;
        }
        Position whole = Positions.of(part);
        return errors.stream()
                .anyMatch(at -> Span.of(whole).touches(at.offset()) && at.file().equals(whole.file()));
    }

    /** The value of an expression that needs nothing but constants and the given indices. */
    OptionalLong valueOf(Expression expression, Map<Parameter, Long> indices) {
        try {
            return isKnown(expression, indices)
                    ? OptionalLong.of(evaluator.integer(expression, bindingsOf(indices)))
                    : OptionalLong.empty();
        } catch (EvaluationException withoutValue) {
            return OptionalLong.empty();
        }
    }

    Optional<Bounds> boundsOf(Range range, Map<Parameter, Long> indices) {
        try {
            return isKnown(range, indices)
                    ? Optional.of(evaluator.bounds(range, bindingsOf(indices)))
                    : Optional.empty();
        } catch (EvaluationException withoutValue) {
            return Optional.empty();
        }
    }

    private boolean isKnown(EObject whole, Map<Parameter, Long> indices) {
        return !hasError(whole)
                && Contents.of(whole, EObject.class).stream().allMatch(part -> {
                    if (part instanceof EnumerationRange range) {
                        return range.getTarget() != null && !hasError(range.getTarget());
                    }
                    if (part instanceof Reference use && use.getTarget() instanceof Parameter index) {
                        return indices.containsKey(index) || EcoreUtil.isAncestor(whole, index);
                    }
                    return !(part instanceof Reference use) || isSound(use.getTarget());
                });
    }

    private static Bindings bindingsOf(Map<Parameter, Long> indices) {
        Bindings bindings = Bindings.EMPTY;
        for (Map.Entry<Parameter, Long> index : indices.entrySet()) {
            bindings = bindings.with(index.getKey(), index.getValue());
        }
        return bindings;
    }

    public OptionalLong integerOf(Named declaration) {
        ConstantKind kind =
                declaration.eContainer() instanceof Enumeration ? ConstantKind.ENUMERATED : ConstantKind.INTEGER;
        return valuesOf(declaration, kind).stream().mapToLong(Long::longValue).findFirst();
    }

    public List<Long> itemsOf(Named declaration) {
        return valuesOf(declaration, ConstantKind.LIST);
    }

    private List<Long> valuesOf(Named declaration, ConstantKind kind) {
        try {
            return declaration instanceof Constant constant
                            && sound.contains(constant)
                            && ConstantKind.of(constant) == kind
                    ? evaluator.list(constant)
                    : List.of();
        } catch (EvaluationException withoutValue) {
            return List.of();
        }
    }
}
