package org.fase.dsl.ide.index;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.fase.dsl.eval.EvaluationException;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.pafas.Parameter;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Variable;
import org.fase.dsl.problem.ModelProblem;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.scoping.ModelFile;
import org.fase.dsl.source.Position;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.BuiltIns;
import org.fase.dsl.syntax.ConstantKind;

/** The values of those constants that no error touches, since a model being edited nearly always has some. */
final class ConstantValues {
    private final Set<Constant> sound = new LinkedHashSet<>();
    private final Evaluator evaluator;

    ConstantValues(LoadedModel model) {
        List<ModelProblem> errors =
                model.problems().stream().filter(ModelProblem::isError).toList();
        // Past the limit on errors, some faults are not reported.
        if (errors.size() <= ModelProblems.LIMIT) {
            sound.addAll(model.constants().values());
        }
        removeFaulty(errors);
        evaluator = new Evaluator(sound, Map.of());
    }

    private void removeFaulty(List<ModelProblem> errors) {
        Map<Variable, List<Constant>> users = new HashMap<>();
        Deque<Constant> faulty = new ArrayDeque<>();
        for (Constant constant : sound) {
            List<Reference> references = Contents.of(constant, Reference.class);
            references.forEach(each -> users.computeIfAbsent(each.getTarget(), key -> new ArrayList<>())
                    .add(constant));
            if (hasError(constant, errors) || references.stream().anyMatch(each -> !isSound(each.getTarget()))) {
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

    private static boolean hasError(Constant constant, List<ModelProblem> errors) {
        Position whole = Positions.of(constant);
        return ModelFile.of(constant).isBroken(constant)
                || errors.stream()
                        .map(ModelProblem::position)
                        .anyMatch(at ->
                                Span.of(whole).touches(at.offset()) && at.file().equals(whole.file()));
    }

    OptionalLong integerOf(Declaration declaration) {
        return valuesOf(declaration, ConstantKind.INTEGER).stream()
                .mapToLong(Long::longValue)
                .findFirst();
    }

    List<Long> itemsOf(Declaration declaration) {
        return valuesOf(declaration, ConstantKind.LIST);
    }

    private List<Long> valuesOf(Declaration declaration, ConstantKind kind) {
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
