package org.fase.dsl.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.eval.EvaluationException;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.graph.Dependencies;
import org.fase.dsl.load.LargeStack;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.pafas.Definition;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.scoping.ModelFile;
import org.fase.dsl.scoping.SymbolTable;

/**
 * Runs all checks on a linked model. So that one mistake gives one message, a declaration with a syntax error is not
 * checked, and nothing is concluded from the use of a doubtful one: one with a syntax error or a namesake.
 */
public final class ModelChecks {
    private ModelChecks() {}

    /** The files start with the root. */
    public static void check(
            List<ModelFile> files, SymbolTable symbols, CancelIndicator cancel, ModelProblems problems) {
        Set<Named> doubtful = new HashSet<>(Duplicates.check(files.get(0), symbols, problems));
        List<Declaration> sound = new ArrayList<>();
        for (ModelFile file : files) {
            for (Declaration declaration : file.model().getDeclarations()) {
                if (file.isBroken(declaration)) {
                    doubtful.add(declaration);
                } else {
                    sound.add(declaration);
                }
            }
        }
        Cycles.checkImports(files, problems);
        checkDeclarations(sound, doubtful, cancel, problems);
    }

    private static void checkDeclarations(
            List<Declaration> sound, Set<Named> doubtful, CancelIndicator cancel, ModelProblems problems) {
        List<EObject> elements = new ArrayList<>();
        ElementChecks elementChecks = new ElementChecks(doubtful, problems);
        for (Declaration declaration : sound) {
            LargeStack.checkCancelled(cancel);
            List<EObject> parts = Contents.of(declaration, EObject.class);
            elementChecks.checkAll(parts);
            elements.addAll(parts);
        }
        Dependencies<Named> constantsAndSets = Cycles.amongConstantsAndSets(sound, doubtful);
        Cycles.checkConstantsAndSets(constantsAndSets, problems);
        Evaluator constants = problems.hasErrors() ? null : evaluateConstants(sound, problems);
        UnguardedRecursion recursion = new UnguardedRecursion(doubtful, new KnownValues(constants));
        recursion.check(only(Definition.class, sound), problems);
        LargeStack.checkCancelled(cancel);
        LowerCaseCalls.check(elements, problems);
        NeverPerformed.check(elements, constantsAndSets, doubtful, cancel, problems);
    }

    private static Evaluator evaluateConstants(List<Declaration> declarations, ModelProblems problems) {
        List<Constant> constants = only(Constant.class, declarations);
        Evaluator evaluator = new Evaluator(constants, Map.of());
        Set<EvaluationException> reported = new HashSet<>();
        for (Constant constant : constants) {
            try {
                evaluator.constant(constant);
            } catch (EvaluationException failure) {
                if (reported.add(failure)) {
                    problems.error(Codes.ARITHMETIC, failure.getMessage(), failure.position());
                }
            }
        }
        return evaluator;
    }

    private static <T> List<T> only(Class<T> type, List<Declaration> declarations) {
        List<T> selected = new ArrayList<>();
        for (Declaration declaration : declarations) {
            if (type.isInstance(declaration)) {
                selected.add(type.cast(declaration));
            }
        }
        return selected;
    }
}
